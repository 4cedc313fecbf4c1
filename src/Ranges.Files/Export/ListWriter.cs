using System.Runtime.CompilerServices;
using Ranges.Files.Import;

namespace Ranges.Files.Export;

/// <summary>Writes one range on each line, as collapsed text. A first line names any kind that its text would not show.</summary>
internal sealed class ListWriter(AtomicFile file) : TextTableWriter(file)
{
    private bool _hasRows;

    public override bool HasColumns => false;

    [MethodImpl(Runtime.Hot)]
    public override void BeginRow(in Run run)
    {
        RangeKind kind = run.Series.Kind;
        bool isPlain = kind is IntegerKind or AddressKind;
        if (!_hasRows && !isPlain)
        {
            Text.Append(Lines.KindMark + kind.Name);
            EndLine();
        }

        _hasRows = true;
        if (!isPlain)
        {
            Text.Append(run.ToString());
            return;
        }

        run.Series.Write(run.Start, Text);
        if (run.End != run.Start)
        {
            Text.Append('-');
            run.Series.Write(run.End, Text);
        }
    }

    public override void Write(object? value)
    {
    }

    [MethodImpl(Runtime.Hot)]
    public override void EndRow() => EndLine();
}
