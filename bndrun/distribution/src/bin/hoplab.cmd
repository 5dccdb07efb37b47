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
rem The shell prompts unless its input is redirected; timeout fails exactly then.
set "HOPLAB_TERMINAL=false"
"%SystemRoot%\System32\timeout.exe" /t 0 >nul 2>&1 && set "HOPLAB_TERMINAL=true"

"%HOPLAB_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=120 -XX:MaxInlineLevel=6 -XX:InlineSmallCode=1000 -XX:+UseSerialGC -XX:-UsePerfData ^
    -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED ^
    --add-opens=java.base/java.net=ALL-UNNAMED ^
    -Dhoplab.stdin.terminal=%HOPLAB_TERMINAL% -Dhoplab.stderr.terminal=false ^
    %HOPLAB_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo hoplab: cannot find "%HOPLAB_JAVA%"; install a JDK 17 or later, or set JAVA_HOME
exit /b 1
