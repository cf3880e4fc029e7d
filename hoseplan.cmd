@echo off
rem Runs hoseplan. In a source checkout it first builds the program if that is missing or stale.
rem Drop a scenario, a workbook or a folder on it to have the reports written beside that.
rem HOSEPLAN_OPTS adds options for Java, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "HOSEPLAN_HOME=%~dp0"
set "HOSEPLAN_SELF=%~f0"
if exist "%HOSEPLAN_HOME%pom.xml" goto found
if exist "%HOSEPLAN_HOME%lib\hoseplan.jar" goto found
rem Started through a symbolic link: find the folder of its target.
for /f "usebackq delims=" %%T in (`powershell -NoProfile -Command "$link = Get-Item -LiteralPath $env:HOSEPLAN_SELF; [IO.Path]::Combine($link.DirectoryName, @($link.Target)[0])"`) do set "HOSEPLAN_HOME=%%~dpT"
if exist "%HOSEPLAN_HOME%pom.xml" goto found
if exist "%HOSEPLAN_HOME%lib\hoseplan.jar" goto found
echo hoseplan: its folder "lib" is missing. Extract the whole zip, and start hoseplan.cmd from there 1>&2
set "STATUS=3"
goto finish

:found
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%HOSEPLAN_HOME%runtime\bin\java.exe" set "JAVA=%HOSEPLAN_HOME%runtime\bin\java.exe"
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
set "OPTIONS=-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xmn64m -Xms128m -XX:MaxRAMPercentage=50 -Xlog:disable -XX:-PrintWarnings"
rem A class-data archive halves the time to start. It lies beside the jar, or else in the user's cache.
for %%J in ("%JAR%") do set "ARCHIVE=%%~dpJhoseplan.jsa"
if exist "%ARCHIVE%" goto start
copy /y nul "%ARCHIVE%.probe" >nul 2>&1
if not exist "%ARCHIVE%.probe" goto cache
del "%ARCHIVE%.probe"
goto prepare

:cache
if not defined LOCALAPPDATA goto start
for %%J in ("%JAR%") do set "ARCHIVE=%LOCALAPPDATA%\hoseplan\%%~zJ.jsa"
if exist "%ARCHIVE%" goto start
mkdir "%LOCALAPPDATA%\hoseplan" 2>nul

:prepare
echo Preparing hoseplan. This takes about ten seconds, once. 1>&2
"%JAVA%" %OPTIONS% -cp "%JAR%" org.hoseplan.cli.ClassArchive "%ARCHIVE%" %OPTIONS% >nul 2>&1

:start
rem A folder's many reports gain from compiling sooner, where a single one loses.
if not "%~2"=="" if exist "%~2\*" set "OPTIONS=%OPTIONS% -XX:Tier0InvokeNotifyFreqLog=4 -XX:Tier3InvocationThreshold=32 -XX:Tier3MinInvocationThreshold=16 -XX:Tier3CompileThreshold=400"
set "SHARED="
if exist "%ARCHIVE%" for %%A in ("%ARCHIVE%") do if not "%%~zA"=="0" set SHARED="-XX:SharedArchiveFile=%%~fA"
"%JAVA%" %OPTIONS% %SHARED% %HOSEPLAN_OPTS% "-Dhoseplan.archive=%ARCHIVE%" -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
goto finish

:nojava
echo hoseplan: Java 17 or newer is needed; install it, or set JAVA_HOME 1>&2
set "STATUS=3"
goto finish

:nobuild
echo hoseplan: the build failed; it needs a JDK 17 or newer, Maven and a network connection 1>&2
set "STATUS=3"

:finish
rem A window that Explorer opened closes with us. It gives a full path first, or nothing at all.
if /i not "%~1"=="%~f1" exit /b %STATUS%
setlocal EnableDelayedExpansion
set "CALLER=!CMDCMDLINE!"
if "!CALLER:%~nx0=!"=="!CALLER!" exit /b %STATUS%
if not "%STATUS%"=="0" pause
exit /b %STATUS%
