@echo off
rem UNTESTED: this launcher has never been run on Windows. It follows bin/hoplab.
rem Starts Hoplab on the Java of JAVA_HOME, or else of PATH. HOPLAB_OPTS holds options for Java, such as -Xmx8g.
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto from_home
set "HOPLAB_JAVA=java.exe"
where /q java.exe || goto no_java
goto run

:from_home
set "HOPLAB_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%HOPLAB_JAVA%" goto no_java

:run
"%HOPLAB_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || goto old_java
rem The shell prompts unless its input is redirected; timeout fails exactly then.
set "HOPLAB_TERMINAL=false"
"%SystemRoot%\System32\timeout.exe" /t 0 >nul 2>&1 && set "HOPLAB_TERMINAL=true"

"%HOPLAB_JAVA%" "@%~dp0..\lib\java.options" ^
    -Dhoplab.stdin.terminal=%HOPLAB_TERMINAL% -Dhoplab.stderr.terminal=false ^
    %HOPLAB_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo hoplab: cannot find "%HOPLAB_JAVA%"; install a JDK 17 or later, or set JAVA_HOME
exit /b 1

:old_java
>&2 echo hoplab: "%HOPLAB_JAVA%" is older than Java 17; install a JDK 17 or later, or set JAVA_HOME
exit /b 1
