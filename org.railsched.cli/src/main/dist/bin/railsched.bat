@echo off
rem Runs Railsched from an unpacked distribution.
rem Exit code 1 means "proved: no schedule", but it is also what a JVM gives for its own failures.
rem So the program is told to add 100 to its codes, and any other ending becomes 4.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
set "OPTIONS=-Xmx2g -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Dfile.encoding=UTF-8"
set "OPTIONS=%OPTIONS% -XX:+DisplayVMOutputToStderr -XX:+SuppressFatalErrorMessage"

set "MAJOR=0"
rem Java says: openjdk full version "17.0.18+8"
for /f "tokens=4" %%v in ('call "%JAVA%" -fullversion 2^>^&1') do for /f "delims=.-+" %%m in ("%%~v") do set "MAJOR=%%m"
set /a "MAJOR=MAJOR" 2>nul
if %MAJOR% LSS 17 goto needsJava
if %MAJOR% GEQ 23 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow"

rem Java loses those characters of its arguments that the system's code page lacks.
rem So it gets them in the environment too, and the jar's folder by its short name.
set RAILSCHED_ARGUMENTS=%*

rem Output is UTF-8. Without "<nul", chcp would swallow standard input.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "CODE_PAGE=%%p"
if defined CODE_PAGE chcp 65001 <nul >nul
"%JAVA%" %OPTIONS% %RAILSCHED_OPTS% -Drailsched.launcher=0 -jar "%~sdp0..\lib\railsched.jar" %*
set "ENDING=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul

set /a "CODE=ENDING-100"
if %CODE% GEQ 0 if %CODE% LEQ 4 exit /b %CODE%
>&2 echo error: Java failed with exit code %ENDING%. There is no answer.
exit /b 4

:needsJava
>&2 echo error: Railsched needs Java 17 or later, in JAVA_HOME or on the PATH.
exit /b 4
