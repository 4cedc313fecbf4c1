using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Ranges.Tests.Structure;

/// <summary>The floors of docs/architecture.md, checked on the compiled engine.</summary>
public class FloorTests
{
    private static readonly Architecture s_engine = new ArchLoader().LoadAssembly(typeof(RangeSet).Assembly).Build();

    /// <summary>By the part of a namespace after Ranges. Folders of one floor may use each other.</summary>
    private static readonly Dictionary<string, int> s_floors = new()
    {
        ["Compatibility"] = 0,
        ["Text"] = 0,
        ["Kinds"] = 1,
        ["Sets"] = 2,
        ["Lists"] = 3,
        ["Maps"] = 3,
        ["Blocks"] = 3,
        ["Charts"] = 3,
        ["Objects"] = 4,
        ["Reading"] = 4,
        ["Allocating"] = 4,
    };

    /// <summary>Scripts name public types as [Ranges.X], so those of lower floors stand in the root namespace too.</summary>
    private static readonly Dictionary<string, int> s_rootTypes = new()
    {
        [nameof(RangeException)] = 0,
        [nameof(Limits)] = 0,
        [nameof(IWorkMonitor)] = 0,
        [nameof(RangeKind)] = 1,
        [nameof(Address)] = 1,
    };

    private static IEnumerable<IType> Types => s_engine.Types.Where(IsOurs);

    [Fact]
    public void No_type_refers_to_a_higher_floor()
    {
        IEnumerable<string> upward =
            from type in Types
            from target in type.Dependencies.Select(dependency => dependency.Target).Where(IsOurs)
            where FloorOf(target) > FloorOf(type)
            select $"{type.FullName} uses {target.FullName}";
        Assert.Empty(upward.Distinct());
    }

    [Fact]
    public void References_between_floors_are_seen()
    {
        IType reader = Types.Single(type => type.Name == nameof(Ranges.Reading.RangeReader));
        Assert.Contains(reader.Dependencies, dependency => IsOurs(dependency.Target) && FloorOf(dependency.Target) == 1);
    }

    [Fact]
    public void The_engine_knows_nothing_of_PowerShell_or_files() => Assert.Empty(
        from type in Types
        from target in type.Dependencies.Select(dependency => dependency.Target.FullName)
        where target.StartsWith("System.Management.", StringComparison.Ordinal)
            || target.StartsWith("System.IO.File", StringComparison.Ordinal)
        select $"{type.FullName} uses {target}");

    [Fact]
    public void Each_source_file_is_in_the_folder_of_its_namespace()
    {
        string root = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(root, "Ranges.slnx")))
            root = Path.GetDirectoryName(root)!;
        Assert.Empty(
            from project in Directory.GetDirectories(Path.Combine(root, "src"))
            let top = Path.GetFileName(project) is "Ranges.Core" or "RangeCmdlets" ? "Ranges" : Path.GetFileName(project)
            from file in Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories)
            let expected = top + Path.GetDirectoryName(file)![project.Length..].Replace(Path.DirectorySeparatorChar, '.')
            where !File.ReadLines(file).Contains($"namespace {expected};")
            select file);
    }

    private static bool IsOurs(IType type) =>
        !type.IsGenericParameter && type.FullName.StartsWith("Ranges.", StringComparison.Ordinal);

    /// <summary>An enumeration is only a list of words, which any floor may use.</summary>
    private static int FloorOf(IType type)
    {
        string[] parts = type.FullName.Split('+', '/', '`', '[', '&')[0].Split('.');
        if (parts.Length > 2)
            return s_floors[parts[1]];
        return typeof(RangeSet).Assembly.GetType("Ranges." + parts[1])?.IsEnum == true
            ? 0
            : s_rootTypes.GetValueOrDefault(parts[1], 4);
    }
}
