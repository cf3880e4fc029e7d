@echo off
rem Runs hoseplan. In a source checkout it first builds the program if that is missing or stale.
rem HOSEPLAN_OPTS adds options for Java, such as -Xmx4g.
setlocal
set "HOSEPLAN_HOME=%~dp0"
set "HOSEPLAN_SELF=%~f0"
if exist "%HOSEPLAN_HOME%pom.xml" goto found
if exist "%HOSEPLAN_HOME%lib\hoseplan.jar" goto found
rem Started through a symbolic link: find the folder of its target.
for /f "usebackq delims=" %%T in (`powershell -NoProfile -Command "$link = Get-Item -LiteralPath $env:HOSEPLAN_SELF; [IO.Path]::Combine($link.DirectoryName, @($link.Target)[0])"`) do set "HOSEPLAN_HOME=%%~dpT"

:found
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if not "%JAVA%"=="java" goto locate
where /q java
if errorlevel 1 goto nojava

:locate
set "JAR=%HOSEPLAN_HOME%lib\hoseplan.jar"
if not exist "%HOSEPLAN_HOME%pom.xml" goto run
set "JAR=%HOSEPLAN_HOME%target\launcher\hoseplan.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:HOSEPLAN_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $all = @(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, templates); if ($all.Where({ $_.LastWriteTime -gt $built })) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building hoseplan. This takes a minute or two the first time. 1>&2
pushd "%HOSEPLAN_HOME%"
if exist target\launcher rmdir /s /q target\launcher
call mvn -B -q -Dquick package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" goto nobuild

:run
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xmn64m -Xms128m -XX:MaxRAMPercentage=50 %HOSEPLAN_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo hoseplan: Java 17 or newer is needed; install it, or set JAVA_HOME 1>&2
exit /b 3

:nobuild
echo hoseplan: the build failed; it needs a JDK 17 or newer, Maven and a network connection 1>&2
exit /b 3
