@echo off
rem Sets KRKALC_JAVA, or says what is missing and fails.
set "KRKALC_JAVA="
for %%j in (java.exe) do set "KRKALC_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "KRKALC_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined KRKALC_JAVA goto missing
if exist "%KRKALC_JAVA%" exit /b 0

:missing
echo krkalc: Java was not found; install a JDK, version 17 or later>&2
exit /b 2
