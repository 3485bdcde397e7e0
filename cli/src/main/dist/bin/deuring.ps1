# Runs Deuring from an unpacked archive, in PowerShell. Unlike cmd.exe, it keeps every ^.
# Put single quotes around expressions: bare commas and brackets mean something to the shell.
$java = if ($env:JAVA_HOME) { Join-Path $env:JAVA_HOME 'bin/java' } else { 'java' }
if (-not (Get-Command $java -ErrorAction SilentlyContinue)) {
    [Console]::Error.WriteLine('deuring: no Java found: install JDK 17 or later, or set JAVA_HOME')
    exit 70
}
$lib = Join-Path (Split-Path $PSScriptRoot) 'lib'
$options = @('@' + (Join-Path $lib 'jvm.options'))
$options += '-Ddeuring.progress=' + $(if ([Console]::IsErrorRedirected) { 'false' } else { 'true' })
$options += @("$env:JAVA_OPTS" -split '\s+' | Where-Object { $_ })
$options += '-jar', (Join-Path $lib 'deuring.jar')

# Piped text would otherwise be turned into ASCII, with ? for every other character.
$OutputEncoding = New-Object System.Text.UTF8Encoding $false
if ($MyInvocation.ExpectingInput) {
    $input | & $java @options @args
} else {
    & $java @options @args
}
exit $LASTEXITCODE
