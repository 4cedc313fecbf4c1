using System.Reflection;
using System.Reflection.Emit;

namespace Ranges.Output;

/// <summary>
/// Gives results further properties, by deriving a class at run time for each list of columns. Real properties cost
/// nothing until they are read, and hold in every runspace. Note properties would make each row several times as
/// slow, and a type adapter holds only in the runspace that registered it.
/// </summary>
internal static class ResultTypes
{
    /// <summary>The engine lets an assembly of this name call its copy constructors.</summary>
    private const string Friend = "Ranges.Results";

    /// <summary>Classes are never unloaded, so input in which every row has other columns gets notes after a while.</summary>
    private const int MostTypes = 500;
    private const int MostColumns = 2500;

    /// <summary>A derived class's properties are listed first, so these are declared again to keep their place.</summary>
    private static readonly string[] s_leading = ["Id", "Start", "End", "Size", "Kind", "Pool", "Owner", "Key"];
    private static readonly Dictionary<(Type, string), Func<object, object>> s_copiers = [];

    /// <summary>A function that copies a result of exactly this type, and gives the copy the columns.</summary>
    public static Func<object, object> CopierOf(Type type, IReadOnlyList<ResultColumn> columns)
    {
        if (columns.Count == 0)
            return static result => result;
        var key = (type, string.Join("\0", columns.Select(column => column.Name + "\0" + column.Source)));
        lock (s_copiers)
        {
            if (s_copiers.TryGetValue(key, out Func<object, object>? copy))
                return copy;
            if (s_copiers.Count >= MostTypes || columns.Count > MostColumns)
                return result => WithNotes(result, columns);
            return s_copiers[key] = Derive(type, columns);
        }
    }

    public static bool HasColumns(object result) => result.GetType().Assembly.IsDynamic;

    /// <summary>Notes belong to the object, and not to the wrapper that they were added through.</summary>
    private static object WithNotes(object result, IReadOnlyList<ResultColumn> columns)
    {
        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(result).Properties;
        foreach (ResultColumn column in columns)
            properties.Add(new PSNoteProperty(column.Name, column.Read(result)), preValidated: true);
        return result;
    }

    /// <summary>
    /// The class has the name of its base, which scripts, views and serialised objects go by. That takes an assembly of
    /// its own; and it is not public, so that [Ranges.Range] never resolves to it.
    /// </summary>
    private static Func<object, object> Derive(Type type, IReadOnlyList<ResultColumn> columns)
    {
        TypeBuilder derived = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName(Friend), AssemblyBuilderAccess.Run)
            .DefineDynamicModule(Friend)
            .DefineType(type.FullName!, TypeAttributes.NotPublic | TypeAttributes.Sealed, type);
        foreach (PropertyInfo own in s_leading.Select(name => type.GetProperty(name)).OfType<PropertyInfo>())
        {
            ILGenerator getter = DefineGetter(derived, own.Name, own.PropertyType, own.Name);
            getter.Emit(OpCodes.Ldarg_0);
            getter.Emit(OpCodes.Call, own.GetMethod!);
            getter.Emit(OpCodes.Ret);
        }

        FieldBuilder readers = derived.DefineField(
            "s_readers", typeof(Func<object, object?>[]), FieldAttributes.Private | FieldAttributes.Static);
        MethodInfo read = typeof(Func<object, object?>).GetMethod(nameof(Action.Invoke))!;
        for (int i = 0; i < columns.Count; i++)
        {
            ILGenerator getter = DefineGetter(derived, columns[i].Name, typeof(object), "Column" + Quote.Invariant(i));
            getter.Emit(OpCodes.Ldsfld, readers);
            getter.Emit(OpCodes.Ldc_I4, i);
            getter.Emit(OpCodes.Ldelem_Ref);
            getter.Emit(OpCodes.Ldarg_0);
            getter.Emit(OpCodes.Callvirt, read);
            getter.Emit(OpCodes.Ret);
        }

        string copier = DefineCopier(derived, type);
        Type made = derived.CreateTypeInfo()!.AsType();
        const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static;
        made.GetField(readers.Name, Hidden)!.SetValue(null, columns.Select(column => column.Read).ToArray());
        return (Func<object, object>)Delegate.CreateDelegate(typeof(Func<object, object>), made.GetMethod(copier, Hidden)!);
    }

    private static ILGenerator DefineGetter(TypeBuilder derived, string name, Type type, string methodName)
    {
        const MethodAttributes Accessor = MethodAttributes.Public | MethodAttributes.SpecialName | MethodAttributes.HideBySig;
        MethodBuilder getter = derived.DefineMethod("get_" + methodName, Accessor, type, Type.EmptyTypes);
        derived.DefineProperty(name, PropertyAttributes.None, CallingConventions.HasThis, type, null, null, Type.EmptyTypes, null, null)
            .SetGetMethod(getter);
        return getter.GetILGenerator();
    }

    private static string DefineCopier(TypeBuilder derived, Type type)
    {
        ConstructorBuilder constructor = derived.DefineConstructor(MethodAttributes.Private, CallingConventions.Standard, [type]);
        ILGenerator code = constructor.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Call, type.GetConstructor(BindingFlags.NonPublic | BindingFlags.Instance, null, [type], null)!);
        code.Emit(OpCodes.Ret);

        MethodBuilder copier = derived.DefineMethod(
            "Copy", MethodAttributes.Private | MethodAttributes.Static, typeof(object), [typeof(object)]);
        code = copier.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Castclass, type);
        code.Emit(OpCodes.Newobj, constructor);
        code.Emit(OpCodes.Ret);
        return copier.Name;
    }
}
