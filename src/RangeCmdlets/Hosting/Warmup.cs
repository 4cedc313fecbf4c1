using System.Reflection;
using System.Runtime.CompilerServices;
using Ranges.Files.Export;
using Ranges.Files.Import.Blocks;
using Ranges.Lists;

namespace Ranges.Hosting;

/// <summary>
/// Has an idle core compile what a call is about to need, since most of a first call is the compiler's time. The work has
/// no other effect, and nobody waits for it.
/// </summary>
internal static class Warmup
{
    private static int s_files;

    /// <summary>For the import, while PowerShell goes on to look at the cmdlets.</summary>
    public static void StartReading() => Start(static () =>
    {
        Arguments.ReadSet("1-5", IntegerKind.Instance);
        Arguments.ReadSet("1-5", null);
    });

    /// <summary>For the first file: the loops that come after its layout and kind have been found.</summary>
    public static void StartLoops()
    {
        if (Runtime.Hot != 0 && Interlocked.Exchange(ref s_files, 1) == 0)
            Start(CompileLoops);
    }

    private static void Start(Action work)
    {
        if (Environment.ProcessorCount > 1)
            _ = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private static void CompileLoops()
    {
        const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public
            | BindingFlags.NonPublic;
        Type[] types =
        [
            typeof(LineBlock), typeof(ListStore), typeof(SourceStore), typeof(ItemSorter<Key64>), typeof(ChunkMerger<Key64>),
            typeof(Merger<Key64>), typeof(SweepExporter), typeof(DelimitedWriter), typeof(Digits), typeof(AddressText),
        ];
        foreach (Type type in types)
        {
            foreach (MethodInfo method in type.GetMethods(Own))
            {
                if (((int)method.MethodImplementationFlags & (int)Runtime.Hot) != 0 && !method.IsGenericMethod)
                    RuntimeHelpers.PrepareMethod(method.MethodHandle, Array.ConvertAll(type.GenericTypeArguments, key => key.TypeHandle));
            }
        }
    }
}
