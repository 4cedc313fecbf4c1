namespace Ranges.Kinds;

/// <summary>
/// One yes-or-no question about how a source is written, such as whether dates put the day first. Values that can be
/// read in one way only answer it for those that can be read in two.
/// </summary>
internal sealed class Convention(bool? stated)
{
    private bool? _seen;
    private bool _isMixed;
    private bool? _reliedOn;

    /// <summary>The answer, if the user or the input has given one.</summary>
    public bool? Answer => stated ?? (_isMixed ? null : _seen);

    /// <summary>Notes evidence. False if it contradicts the user, or the way an earlier value was read.</summary>
    public bool Observe(bool answer)
    {
        _isMixed |= _seen == !answer;
        _seen = answer;
        return (stated ?? _reliedOn ?? answer) == answer;
    }

    /// <summary>Notes that a value with two readings was read by this answer.</summary>
    public void RelyOn(bool answer) => _reliedOn = answer;
}
