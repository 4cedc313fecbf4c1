namespace Ranges.Input;

/// <summary>What identifies an allocation that is handed back, as it is or after a trip through a file, a job or Select-Object.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Pool">The name of its pool.</param>
/// <param name="Text">Its values, for messages.</param>
/// <param name="Store">Where it is kept, if it still knows.</param>
internal sealed record PipedAllocation(long Id, string Pool, string Text, string? Store)
{
    /// <summary>The allocation or array of allocations that a value is; null if it is anything else.</summary>
    public static List<PipedAllocation>? AllOf(object? value) =>
        (ObjectModel.Current.Unwrap(value) as object[] ?? [value!]).Select(Of).ToList() is { Count: > 0 } all && !all.Contains(null) ? all.ConvertAll(one => one!) : null;

    public bool IsOf(string pool) => pool.Equals(Pool, StringComparison.OrdinalIgnoreCase);

    private static PipedAllocation? Of(object? value)
    {
        ObjectModel model = ObjectModel.Current;
        if (model.Unwrap(value) is Allocation live)
            return new PipedAllocation(live.Id, live.Pool, live.Text, live.Store);
        value = (model.Unwrap(value) as Range)?.Data ?? value;
        if (model.Unwrap(value) is Allocation source)
            return Of(source);
        return value is not null && model.TryGetProperty(value, nameof(Id), out object? id) && Amount.TryRead(id, out var number) && Amount.Box(number) is long whole && model.TryGetProperty(value, nameof(Pool), out object? pool)
            ? new PipedAllocation(whole, Quote.Invariant(pool), model.TryGetProperty(value, "Start", out object? start) ? Quote.Invariant(start) : "", null)
            : null;
    }
}
