namespace Ranges.Reading;

/// <summary>The options of a call that have not yet had any input to work on. Those that never do get a warning.</summary>
internal sealed class UnusedOptions
{
    private readonly List<(string Name, string Reason)> _options = [];

    /// <summary>Whether the call has had any input. With none, no option could have had an effect.</summary>
    public bool SawInput { get; set; }

    public bool IsEmpty => _options.Count == 0;

    /// <param name="name">The parameter, with its dash.</param>
    /// <param name="reason">Why it would have had no effect, as the rest of a sentence.</param>
    public void Add(string name, string reason) => _options.Add((name, reason));

    public void Use(params string?[] names) => _options.RemoveAll(option => names.Contains(option.Name));

    public IEnumerable<string> Warnings() => _options.Where(_ => SawInput).GroupBy(option => option.Reason, option => option.Name)
        .Select(names => $"{string.Join(" and ", names)} had no effect, since {names.Key}");
}
