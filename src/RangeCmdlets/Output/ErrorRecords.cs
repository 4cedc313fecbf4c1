namespace Ranges.Output;

/// <summary>The one catalogue that turns the engine's errors into PowerShell's.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord From(RangeException error) =>
        new(error, error.ErrorId, CategoryOf(error.Id), error.Target is null ? null : ObjectModel.Current.Present(error.Target));

    private static ErrorCategory CategoryOf(ErrorId id) => id switch
    {
        ErrorId.KindMismatch => ErrorCategory.InvalidType,
        ErrorId.ColumnNotFound or ErrorId.NotFound => ErrorCategory.ObjectNotFound,
        ErrorId.InvalidFile => ErrorCategory.ReadError,
        ErrorId.WriteFailed => ErrorCategory.WriteError,
        ErrorId.RangeConflict or ErrorId.FileExists => ErrorCategory.ResourceExists,
        ErrorId.PoolExhausted => ErrorCategory.QuotaExceeded,
        ErrorId.LimitExceeded => ErrorCategory.LimitsExceeded,
        ErrorId.StoreUnavailable or ErrorId.StoreTooNew => ErrorCategory.ResourceUnavailable,
        ErrorId.InvalidArgument or ErrorId.InvalidAttribute => ErrorCategory.InvalidArgument,
        ErrorId.ScriptFailed => ErrorCategory.InvalidResult,
        _ => ErrorCategory.InvalidData,
    };
}
