@echo off
rem Runs Deuring from an unpacked archive. Put double quotes around every expression: outside
rem them, cmd.exe drops each ^ before this file is started.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\deuring.jar" %*
exit /b %ERRORLEVEL%
