namespace Ranges;

/// <summary>The causes of errors. Scripts match on these names, so none may be renamed or removed.</summary>
internal enum ErrorId
{
    InvalidRange,
    ReversedRange,
    AmbiguousValue,
    KindMismatch,
    ColumnNotFound,
    InvalidFile,
    RangeConflict,
    PoolExhausted,
    LimitExceeded,
    NotFound,
    InvalidAttribute,
    StoreUnavailable,
    StoreTooNew,
    InvalidArgument,
    ScriptFailed,
    FileExists,
    WriteFailed,
}
