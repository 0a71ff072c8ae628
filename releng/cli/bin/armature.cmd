@echo off
rem Runs the command line from ..\lib. ARMATURE_OPTS or JAVA_OPTS hold options for Java, such as -Xmx8g.
setlocal
set "ARMATURE_JAVA="
if defined JAVA_HOME set "ARMATURE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "ARMATURE_JAVA=%%~$PATH:j"
if exist "%ARMATURE_JAVA%" goto run
echo armature: Java 17 or later is needed; put java on the PATH or set JAVA_HOME 1>&2
exit /b 2

:run
rem The console takes UTF-8 for this run. Without "<nul", chcp would use up the standard input.
set "ARMATURE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "ARMATURE_PAGE=%%p"
if defined ARMATURE_PAGE chcp 65001 <nul >nul 2>&1
set "ARMATURE_TUNING=-XX:MaxRAMPercentage=75 -Xss8m"
"%ARMATURE_JAVA%" %ARMATURE_TUNING% %JAVA_OPTS% %ARMATURE_OPTS% -cp "%~dp0..\lib\armature.jar" org.armature.cli.Main %*
set "ARMATURE_STATUS=%ERRORLEVEL%"
if defined ARMATURE_PAGE chcp %ARMATURE_PAGE% <nul >nul 2>&1
if not "%ARMATURE_STATUS%"=="1" exit /b %ARMATURE_STATUS%

rem A Java that cannot start exits with 1 too, which here means "errors found".
"%ARMATURE_JAVA%" --dry-run %ARMATURE_TUNING% %JAVA_OPTS% %ARMATURE_OPTS% -cp "%~dp0..\lib\armature.jar" org.armature.cli.Main <nul >nul 2>&1 && exit /b 1
echo armature: Java cannot start; it must be 17 or later, and ARMATURE_OPTS and JAVA_OPTS must hold valid options 1>&2
exit /b 2
