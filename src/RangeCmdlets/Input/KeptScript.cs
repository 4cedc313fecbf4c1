using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace Ranges.Input;

/// <summary>
/// A script block that a kind, map or set keeps, and that other threads may so come to call. Running it in its own
/// runspace from there gives wrong results, so they run a copy, with the variables it had when it was kept.
/// </summary>
internal sealed class KeptScript
{
    private static readonly HashSet<string> s_automatic = new(
        ["_", "PSItem", "args", "input", "this", "ErrorActionPreference"], StringComparer.OrdinalIgnoreCase);

    private readonly ScriptBlock _script;
    private readonly string _name;
    private readonly Guid? _home = Runspace.DefaultRunspace?.InstanceId;
    private readonly Dictionary<string, object?> _variables = new(StringComparer.OrdinalIgnoreCase);
    private readonly string? _scoped;

    public KeptScript(ScriptBlock script, string name, SessionState session)
    {
        (_script, _name) = (script, name);
        foreach (VariablePath path in script.Ast.FindAll(node => node is VariableExpressionAst, searchNestedScriptBlocks: true)
            .Select(node => ((VariableExpressionAst)node).VariablePath))
        {
            if (path.IsScript || path.IsGlobal)
            {
                _scoped = path.UserPath;
            }
            else if (path.IsUnqualified && !s_automatic.Contains(path.UserPath)
                && (script.Module?.SessionState ?? session).PSVariable.Get(path.UserPath)
                    is { Options: ScopedItemOptions.None or ScopedItemOptions.ReadOnly } variable)
            {
                _variables[path.UserPath] = variable.Value;
            }
        }
    }

    public object? Evaluate(object value) => Run([], [value]);

    /// <summary>Without a param block the two are $a and $b, which would otherwise be null, and so equal.</summary>
    public object? Evaluate(object a, object b) =>
        Run(_script.Ast is ScriptBlockAst { ParamBlock: null } ? [new PSVariable("a", a), new PSVariable("b", b)] : [], [a, b]);

    private object? Run(PSVariable[] own, object?[] arguments)
    {
        if (Runspace.DefaultRunspace?.InstanceId == _home)
            return Scripts.EvaluateWith(own, _script, _name, arguments);
        if (Runspace.DefaultRunspace is null || _scoped is not null || _script.Ast is not ScriptBlockAst syntax)
        {
            throw new RangeException(
                ErrorId.ScriptFailed,
                $"{_name} cannot run on this thread{(_scoped is null ? "" : $", since it uses ${_scoped}")}.",
                "Make the object anew inside the parallel block.");
        }
        IEnumerable<PSVariable> kept = _variables
            .Where(pair => !own.Any(variable => variable.Name.Equals(pair.Key, StringComparison.OrdinalIgnoreCase)))
            .Select(pair => new PSVariable(pair.Key, pair.Value));
        return Scripts.EvaluateWith([.. kept, .. own], syntax.GetScriptBlock(), _name, arguments);
    }
}
