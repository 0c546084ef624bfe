@echo off
rem Starts REBUS. JAVA_HOME chooses the Java, JAVA_OPTS its options, and REBUS_PLUGINS the folder of plugin jars.
setlocal
for %%d in ("%~dp0..") do set "REBUS_HOME=%%~fd"
if not defined REBUS_PLUGINS set "REBUS_PLUGINS=%REBUS_HOME%\plugins"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Planning wants throughput, and a server short pauses. Java refuses to be given two collectors.
set "COLLECTOR=-XX:+UseParallelGC"
if "%~1"=="serve" set "COLLECTOR="
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="

rem SQLite's driver loads a native library, which newer Javas warn of unless they are told.
set "NATIVE="
if "%~1"=="serve" set "NATIVE=--enable-native-access=org.xerial.sqlitejdbc"

rem REBUS prints UTF-8, so the console has to read that while it runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul

"%JAVA%" %COLLECTOR% %NATIVE% -XX:InlineSmallCode=1000 -XX:-UsePerfData "-Drebus.home=%REBUS_HOME%" "-Drebus.plugins=%REBUS_PLUGINS%" %JAVA_OPTS% --module-path "%REBUS_HOME%\lib" --add-modules java.se "@%REBUS_HOME%\bin\main.args" %*
set "STATUS=%ERRORLEVEL%"

chcp %CODE_PAGE% >nul <nul
exit /b %STATUS%
