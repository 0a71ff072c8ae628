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
"%ARMATURE_JAVA%" -XX:MaxRAMPercentage=75 -Xss8m %JAVA_OPTS% %ARMATURE_OPTS% -cp "%~dp0..\lib\armature.jar" org.armature.cli.Main %*
exit /b %ERRORLEVEL%
