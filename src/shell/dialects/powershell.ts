import {UserError} from '../../system/error.ts';
import {codePointEscape, codePointEscapes, literalEscape, rewriteRuns} from '../escapes.ts';
import {flagsOf, type Integration, type OwnOption, takesOne, takesRest} from '../integration.ts';
import type {DialectRules, Escape} from '../rules.ts';
import {between, isGlob, sh} from './sh.ts';

/** A word that looks like a parameter is cut at a dot or colon. Typographic dashes and quotes count as ASCII ones. */
const SPECIAL = /[\s!"#$&'()*,;<>?[\]`{|}\u2013-\u2015\u2018-\u201e]|^[@~]|^-(?!-).*[.:]|^--%?$/;

const KEYWORD =
  /^(?:begin|break|catch|class|clean|configuration|continue|data|define|do|dynamicparam|else|elseif|end|enum|exit|filter|finally|for|foreach|from|function|if|in|param|process|return|switch|throw|trap|try|until|using|var|while|workflow)$/i;

const BACKTICKS: Escape[] = [{pattern: /`\n/y, decode: () => ''}, codePointEscape(/`(?:u\{[\da-fA-F]{1,6}\}|[\s\S])/y)];

/** PowerShell drops the argument `--%` however it is quoted, but does not look for it inside an array. */
const STOP_PARSING = "@('--%')";

export const powershell: DialectRules = {
  programs: /^(?:pwsh|powershell)/,
  hasIntegration: true,
  quoting: {
    isBare: (word) => word !== '' && !SPECIAL.test(word),
    inQuotes,
    withEscapes(word, escaped) {
      const plain = (run: string) => run.replace(/["$`\u201c-\u201e]/g, '`$&');
      return `"${rewriteRuns(word, escaped, plain, (run) => codePointEscapes(run, '`'))}"`;
    },
    isSyntaxAsCommand: (word) => /^[\d+=:%-]|^\.(?:\d|$)/.test(word) || KEYWORD.test(word),
    // A quoted name is only a string without the call operator.
    commandName: (word, quoted) => (quoted === word ? word : `& ${quoted}`),
    // An alias has no arguments, so the name is never written in its place.
    bypassAlias: (name) => name,
    feed(names, ending, _, asString) {
      if (ending === '\0') {
        throw new UserError(
          'PowerShell ends piped text with a newline, so it cannot feed NUL-ended names. Use --feed, or another --shell.',
        );
      }
      return names.map(asString).join(', ') || '@()';
    },
    continuation: '`',
    passesOnlyText: true,
  },
  syntax: {
    ...sh.syntax,
    blank: /[ \t\r]+|`\n/y,
    operator: /\n|&&|\|\||[&);|]/y,
    redirect: /[\d*]?>>?&?/y,
    escapes: [...BACKTICKS, {pattern: /@\('--%'\)/y, decode: () => '--%'}],
    // A doubled quote stands for one.
    quotes: [
      {open: /['\u2018-\u201b]/y, close: /['\u2018-\u201b]/y, escapes: [literalEscape(/['\u2018-\u201b]{2}/y)]},
      {
        open: /["\u201c-\u201e]/y,
        close: /["\u201c-\u201e]/y,
        escapes: [...BACKTICKS, literalEscape(/["\u201c-\u201e]{2}/y)],
        expands: true,
      },
    ],
    quoteEndsWord: true,
    reference: /\$(?:\w+|[!#$*?@[-])/y,
    substitution: /\(/y,
    callOperator: /& *(?=[^\s&);<>|])/y,
    hasBourneForms: false,
    isPattern: (unquoted) => isGlob(unquoted) || /^@./.test(unquoted) || between(unquoted, '{', '}') !== '',
  },
};

function inQuotes(text: string): string {
  if (text === '--%') return STOP_PARSING;
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

export const integration: Integration = (options) => ({
  functions: [HOOKS, WIDGET].join('\n'),
  completion: completion(options),
});

const HOOKS = `# Gives optui a file in which it leaves lines for the history and a folder to go to. A function named optui would
# lose its -- argument, so the file is made when PowerShell looks the program up, and read before the next prompt.
function global:__optui_begin {
    if ($global:__optui_prompt) { return }
    try { $env:OPTUI_CD_FILE = [IO.Path]::GetTempFileName() } catch { return }
    $env:OPTUI_SHELL = 'powershell'
    $global:__optui_prompt = $function:prompt
    $function:global:prompt = { __optui_finish; prompt }
}

function global:__optui_finish {
    $function:global:prompt = $global:__optui_prompt
    $global:__optui_prompt = $null
    $file = $env:OPTUI_CD_FILE
    $env:OPTUI_CD_FILE = $env:OPTUI_SHELL = $null
    if (-not [IO.File]::Exists($file)) { return }
    $texts = [IO.File]::ReadAllText($file).Split("\`0")
    [IO.File]::Delete($file)
    foreach ($line in $texts | Select-Object -SkipLast 1) {
        [Microsoft.PowerShell.PSConsoleReadLine]::AddToHistory($line)
    }
    if ($texts[-1]) { Set-Location -LiteralPath $texts[-1] }
}

if ((Get-Module PSReadLine) -and -not (Test-Path variable:global:__optui_prompt)) {
    $global:__optui_prompt = $null
    $ExecutionContext.InvokeCommand.PreCommandLookupAction = [Delegate]::Combine(
        $ExecutionContext.InvokeCommand.PreCommandLookupAction,
        [EventHandler[Management.Automation.CommandLookupEventArgs]] {
            param($name, $lookup)
            if ($name -eq 'optui' -and $lookup.CommandOrigin -eq 'Runspace') { __optui_begin }
        })
}
`;

const WIDGET = `function global:optui_widget {
    $editor = [Microsoft.PowerShell.PSConsoleReadLine]
    $line = $cursor = $null
    $editor::GetBufferState([ref]$line, [ref]$cursor)
    $codePoints = ($line.Substring(0, $cursor) -replace '[\\uDC00-\\uDFFF]').Length
    # An alias of a cmdlet leads to no program.
    $aliases = foreach ($alias in Get-Alias | Where-Object Definition -CNotMatch '^[A-Z]\\w+-[A-Z]\\w+$') {
        "$($alias.Name)=$($alias.Definition -replace '[^\\w./-]', '\`$&')\`0"
    }
    $PSNativeCommandUseErrorActionPreference = $false
    $status = $global:LASTEXITCODE
    $output = -join $aliases | optui --print --shell powershell --aliases --cursor $codePoints "--line=$line" 2>&1
    $succeeded = $LASTEXITCODE -eq 0
    $global:LASTEXITCODE = $status
    $result, $messages = @($output).Where({ $_ -is [string] }, 'Split')
    if ($messages) {
        [Console]::Write("\`n$($messages -join "\`n")\`n")
        $editor::InvokePrompt($null, [Console]::CursorTop)
    }
    if ($succeeded -and $result) { $editor::Replace(0, $line.Length, $result -join "\`n") }
}

if (Get-Module PSReadLine) {
    $__optui_key = if (Test-Path variable:OPTUI_KEY) { $OPTUI_KEY } else { 'Alt+o' }
    if ($__optui_key) {
        Set-PSReadLineKeyHandler -Chord $__optui_key -BriefDescription optui -ScriptBlock { optui_widget }
    }
    Remove-Variable __optui_key
}
`;

function completion(options: readonly OwnOption[]): string {
  const list = (words: readonly string[]) => `@(${words.map(inQuotes).join(', ')})`;
  const valueArms = options
    .filter(takesOne)
    .map(({flags, choices = []}) => `        { $_ -cin ${list(flags)} } { ${list(choices)} }`);
  return `# Where this offers nothing, PowerShell completes file names.
Register-ArgumentCompleter -Native -CommandName optui -ScriptBlock {
    param($word, $command, $cursor)
    $option = ''
    foreach ($element in $command.CommandElements | Select-Object -Skip 1) {
        $text = $element.Extent.Text
        if ($element.Extent.EndOffset -ge $cursor) { break }
        elseif ($option) { $option = '' }
        elseif ($text -cin ${list(flagsOf(options.filter(takesOne)))}) { $option = $text }
        elseif ($text -match '^[''"]?@' -or $text -cin ${list(flagsOf(options.filter(takesRest)))}) { return }
        elseif ($text -notlike '-*') {
            # Completes as if the line began at the tool.
            $length = $cursor - $element.Extent.StartOffset
            $rest = $command.Extent.Text.Substring($element.Extent.StartOffset - $command.Extent.StartOffset)
            return (TabExpansion2 $rest.PadRight($length) $length).CompletionMatches
        }
    }
    $attached = ''
    if (-not $option -and $word -match '^(--[^=]+)=(.*)') { $option, $word = $Matches[1, 2]; $attached = "$option=" }
    $offers = switch ($option) {
${valueArms.join('\n')}
        '' {
            if ($word -like '-*') { ${list(flagsOf(options))} }
            elseif ($word -match '^[''"]?@') {
                # Unquoted, @name would be PowerShell's splatting.
                $word = "'" + $word.Trim('''"')
                @(optui --list 2>$null) -match '^@' -replace '^(\\S+).*', '''$1'''
            }
            elseif ($word -notmatch '/') { (Get-Command "$word*" -CommandType Application).Name | Sort-Object -Unique }
        }
    }
    @($offers).Where({ $_ -and $_.StartsWith($word) }).ForEach({ $attached + $_ })
}
`;
}
