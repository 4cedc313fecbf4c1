using System.Runtime.CompilerServices;
using Ranges.Lists;
using Ranges.Sets;

namespace Ranges.Reading.Sinks;

/// <summary>Makes one set of all rows.</summary>
internal sealed class SetSink(ReadSession session) : IPlainRowSink
{
    private readonly SetBuilder _builder = new();
    private SetContent? _content;

    /// <summary>The set, once all its rows have been read.</summary>
    public SetContent Content
    {
        get
        {
            session.Settle();
            return _content ??= _builder.Build(session.Kind);
        }
    }

    public bool CutsLines => false;

    [MethodImpl(Runtime.Hot)]
    public int Accept(in PlainRows rows)
    {
        foreach (ref readonly Run run in rows.Runs)
            _builder.Add(run);
        return rows.Runs.Length;
    }

    [MethodImpl(Runtime.Hot)]
    public void Accept(Row row, in ParsedRow parsed)
    {
        if (parsed.Set is not null)
            _builder.Add(parsed.Set);
        foreach (ref readonly Run run in parsed.Runs)
            _builder.Add(run);
    }
}
