@echo off
rem Starts REBUS. JAVA_HOME chooses the Java, JAVA_OPTS its options, and REBUS_PLUGINS the folder of plugin jars.
rem The shell script beside this one gives the reasons for the options.
setlocal
for %%d in ("%~dp0..") do set "REBUS_HOME=%%~fd"
if not defined REBUS_PLUGINS set "REBUS_PLUGINS=%REBUS_HOME%\plugins"

for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" (
  echo %~n0: there is no java.exe; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 3
)

set "MODULES=%REBUS_HOME%\lib\no-server;%REBUS_HOME%\lib"
set "JARS=%REBUS_HOME%\lib\*"
set "COLLECTOR=-XX:+UseParallelGC"
set "NATIVE="
if "%~1"=="serve" (
  set "MODULES=%REBUS_HOME%\lib;%REBUS_HOME%\lib\server"
  set "JARS=%REBUS_HOME%\lib\*;%REBUS_HOME%\lib\server\*"
  set "COLLECTOR="
  set "NATIVE=--enable-native-access=ALL-UNNAMED"
)

set "ADDED=0"
set "MISSING="
for %%j in ("%REBUS_HOME%\lib\*.jar" "%REBUS_HOME%\lib\server\*.jar") do set /a ADDED+=1
if exist "%REBUS_HOME%\bin\jars.txt" for /f "usebackq" %%j in ("%REBUS_HOME%\bin\jars.txt") do (
  set /a ADDED-=1
  if not exist "%REBUS_HOME%\lib\%%j" if not exist "%REBUS_HOME%\lib\server\%%j" set "MISSING=yes"
)

set "PATH_OPTION=--class-path"
set "MAIN=@%REBUS_HOME%\bin\main.args"
if "%ADDED%%MISSING%"=="0" (
  set "CLASSPATH="
  set "PATH_OPTION=--add-modules ALL-DEFAULT,ALL-MODULE-PATH --module-path"
  set "JARS=%MODULES%"
  set "MAIN=--module=rebus.cli/rebus.cli.Program"
  if defined NATIVE set "NATIVE=%NATIVE%,org.xerial.sqlitejdbc"
)

set GIVEN=%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% .
set "GIVEN=%GIVEN:"=%"
if not "%GIVEN:GC =%"=="%GIVEN%" set "COLLECTOR="

rem REBUS prints UTF-8, so the console has to read that while it runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul

"%JAVA%" "@%REBUS_HOME%\bin\java.args" %COLLECTOR% %NATIVE% "-Drebus.home=%REBUS_HOME%" "-Drebus.plugins=%REBUS_PLUGINS%" %JAVA_OPTS% %PATH_OPTION% "%JARS%" "%MAIN%" %*
set "STATUS=%ERRORLEVEL%"

chcp %CODE_PAGE% >nul <nul
exit /b %STATUS%
