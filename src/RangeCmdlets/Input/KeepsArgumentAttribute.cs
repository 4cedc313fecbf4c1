namespace Ranges.Input;

/// <summary>
/// Lets a parameter keep the type that scripts know, while its cmdlet sees the argument as it was given. PowerShell would
/// read a date's text by its own rules, and make a name of a pool. The parameter's setter calls <see cref="Take"/>, which
/// PowerShell does next on the same thread.
/// </summary>
/// <param name="type">The parameter's type.</param>
internal sealed class KeepsArgumentAttribute(Type type) : ArgumentTransformationAttribute
{
    [ThreadStatic]
    private static object? s_argument;

    public static object? Take()
    {
        object? argument = s_argument;
        s_argument = null;
        return argument;
    }

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        s_argument = inputData;
        return type == typeof(DateTime) && ObjectModel.Current.Unwrap(inputData) is string ? default(DateTime) : inputData;
    }
}
