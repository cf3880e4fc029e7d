# A water supply plan. Its first page works alone on a clipboard.
# To make your own, copy this file and pass its path: --template ours.yaml
format: 1
heading: plan  # a shipped template's name is translated; any other text is shown as it is
# organisation: OSP Example
# logo: logo.png  # PNG or JPEG, beside this file
# paper: A4  # or Letter; without this line, reports in psi are on Letter
# footer: Prove every plan by a drill
colours: {accent: "#1F3A5F", shade: "#E8EDF3"}
sections:  # in this order; one that has nothing to show is left out
  - site
  - answer
  - map
  - sources
  - notices
  - comparison
  - sweep
  - relay
  - route
  - schematic
  - outlets
  - equipment
  - supply
  - breakdown
  - pumps
  - cone
  - tightest  # or checks, for all of them
  - readings
  - inputs
  - signatures
  - cards
signatures: [prepared, approved]
