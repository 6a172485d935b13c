@echo off
rem Starts an installed krkalc on Windows. Building a game needs MinGW-w64 on PATH.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmn64m -jar "%~dp0..\lib\krkalc.jar" %*
exit /b %errorlevel%
