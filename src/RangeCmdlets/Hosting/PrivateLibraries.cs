using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace Ranges.Hosting;

/// <summary>
/// Loads the file and store assemblies, and the libraries they use, when they are first needed. On PowerShell 7 they
/// get a load context of their own, so that other modules' versions of those libraries neither serve nor suffer.
/// </summary>
internal static class PrivateLibraries
{
    private static string Folder => Path.Combine(Path.GetDirectoryName(typeof(PrivateLibraries).Assembly.Location)!, "lib");

#if NET
    public static void Register() => AssemblyLoadContext.Default.Resolving += static (_, name) =>
        name.Name is "Ranges.Files" or "Ranges.Store" ? Context.Instance.LoadFromAssemblyName(name) : null;

    private sealed class Context() : AssemblyLoadContext("Ranges")
    {
        public static Context Instance { get; } = new();

        protected override Assembly? Load(AssemblyName assemblyName) =>
            Path.Combine(Folder, assemblyName.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
#else
    /// <summary>
    /// Windows PowerShell has no binding redirects for us, so any version that our assemblies ask for gets the one
    /// shipped.
    /// </summary>
    public static void Register() => AppDomain.CurrentDomain.AssemblyResolve += static (_, request) =>
    {
        var wanted = new AssemblyName(request.Name);
        string? path = new[] { Top, Folder }.Select(folder => Path.Combine(folder, wanted.Name + ".dll")).FirstOrDefault(
            File.Exists);
        return path is not null && IsOurRequest(wanted, request.RequestingAssembly) ? Assembly.LoadFrom(path) : null;
    };

    private static string Top => Path.GetDirectoryName(Folder) + Path.DirectorySeparatorChar;

    /// <summary>
    /// .NET Framework seldom says who asks. A request is then ours if one of our assemblies refers to just that
    /// version.
    /// </summary>
    private static bool IsOurRequest(AssemblyName wanted, Assembly? asking) => asking is not null
        ? IsOurs(asking)
        : AppDomain.CurrentDomain.GetAssemblies().Where(IsOurs).SelectMany(ours => ours.GetReferencedAssemblies())
            .Any(reference => reference.Name == wanted.Name && reference.Version == wanted.Version);

    private static bool IsOurs(Assembly assembly) =>
        !assembly.IsDynamic && assembly.Location.StartsWith(Top, StringComparison.OrdinalIgnoreCase);
#endif
}
