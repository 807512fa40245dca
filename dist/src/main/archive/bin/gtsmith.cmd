@echo off
rem Runs gtsmith. See docs\install.md.
setlocal DisableDelayedExpansion

set "jar=%~dp0..\lib\gtsmith.jar"
if not exist "%jar%" goto no_jar

if defined JAVA_HOME goto from_home
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined java goto no_java
goto run

:from_home
set "java=%JAVA_HOME:"=%\bin\java.exe"

:run
if not exist "%java%" goto no_java
rem The simplest collector and a small heap suit best, but Java stops where they clash with the options of the user.
set "collector="
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "collector=-XX:+UseSerialGC -Xms32m -Xmn16m"
"%java%" %collector% -Xlog:disable -XX:TieredStopAtLevel=1 -XX:-UsePerfData -jar "%jar%" %*
exit /b %ERRORLEVEL%

:no_jar
>&2 echo error: there is no "%jar%"; unpack the whole archive
exit /b 1

:no_java
>&2 echo error: gtsmith needs Java 17 or later; set JAVA_HOME, or put java.exe on the PATH
exit /b 1
