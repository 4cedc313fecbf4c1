# What scripts may depend on, one fact a line. Dot-source it with the module imported.

function Get-TypeText([type] $Type) {
    if (-not $Type.IsGenericType) { return $Type.Name }
    "$($Type.Name -replace '`\d+')<$(@($Type.GetGenericArguments() | ForEach-Object { Get-TypeText $_ }) -join ', ')>"
}

function Get-CmdletSurface([Management.Automation.CmdletInfo] $Cmdlet) {
    "cmdlet $Cmdlet"
    if ([Management.Automation.CommandMetadata]::new($Cmdlet).SupportsShouldProcess) { "cmdlet $Cmdlet -WhatIf -Confirm" }
    $common = @([Management.Automation.PSCmdlet]::CommonParameters) + @([Management.Automation.PSCmdlet]::OptionalCommonParameters)
    foreach ($parameter in $Cmdlet.Parameters.Values | Where-Object Name -NotIn $common) {
        $facts = foreach ($set in $parameter.ParameterSets.Values) {
            if ($set.Position -ge 0) { "position=$($set.Position)" }
            if ($set.IsMandatory) { 'mandatory' }
            if ($set.ValueFromPipeline) { 'pipeline' }
        }
        # An alias that only keeps an abbreviation has a test of its own.
        $aliases = $parameter.Aliases | Where-Object { -not (@($parameter.Name) + $parameter.Aliases -like "${_}?*") }
        $facts = @($facts | Sort-Object -Unique) + @($aliases | ForEach-Object { "alias=$_" })
        "cmdlet $Cmdlet -$($parameter.Name) $(Get-TypeText $parameter.ParameterType) $facts".TrimEnd()
    }
}

function Get-TypeSurface([type] $Type) {
    "type $Type"
    foreach ($member in $Type.GetMembers('Public, Instance, Static, DeclaredOnly')) {
        $arguments = if ($member -is [Reflection.MethodBase]) { @($member.GetParameters() | ForEach-Object { Get-TypeText $_.ParameterType }) -join ', ' }
        switch ($member.MemberType) {
            'Constructor' { "type $Type new($arguments)" }
            'Property' { "type $Type $($member.Name): $(Get-TypeText $member.PropertyType)$(if ($member.GetSetMethod()) { ' settable' })" }
            'Field' { if (-not $member.IsSpecialName) { "type $Type $($member.Name)" } }
            'Method' { if ($member.Name -cnotmatch '^[gs]et_') { "type $Type $($member.Name)($arguments): $(Get-TypeText $member.ReturnType)" } }
        }
    }
}

function Get-Surface {
    $core = [Ranges.RangeSet].Assembly
    [string[]] $lines = @(
        Get-Command -Module Ranges | ForEach-Object { Get-CmdletSurface $_ }
        $core.GetExportedTypes() | ForEach-Object { Get-TypeSurface $_ }
        [enum]::GetNames($core.GetType('Ranges.ErrorId')) | ForEach-Object { "error $_" }
    )
    [array]::Sort($lines, [StringComparer]::Ordinal)
    $lines
}
