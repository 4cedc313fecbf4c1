# Documents of a million elements, beside those of a tenth as many.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

$formats = @(
    @{ Name = 'json'; Path = 'pools.range'; Head = '{"other":[{}],"pools":['; Each = '{{"range":"{0}-{1}","owner":"a"}}'; Between = ','; Foot = ']}' }
    @{ Name = 'xml'; Path = 'pool.range'; Head = '<pools><other/>'; Each = '<pool owner="a"><range>{0}-{1}</range></pool>'; Foot = '</pools>' }
    @{ Name = 'ldif'; Path = 'range'; Each = "dn: cn={0}`nrange: {0}-{1}`nowner: a`n"; Between = "`n" }
)

foreach ($format in $formats) {
    $small, $large = foreach ($count in 100000, 1000000) {
        $file = "elements-$count.$($format.Name)"
        if (-not (Test-Path $file)) {
            $elements = for ($i = 0; $i -lt $count; $i++) { $format.Each -f (10 * $i), (10 * $i + 4) }
            [IO.File]::WriteAllText((Join-Path $Work $file), $format.Head + ($elements -join $format.Between) + $format.Foot)
        }
        Measure-FirstCall "if ((New-IntSpan -Path $file -Property $($format.Path)).RangeCount -ne $count) { throw 'Ranges were lost.' }" -Runs 3
    }
    New-Measure "A million elements of $($format.Name)" $large.Seconds '100,000' $small.Seconds 13 "adds $([int] $large.Added) MB"
}
