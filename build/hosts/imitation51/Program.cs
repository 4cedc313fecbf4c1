// Writes a copy of PowerShell 7.4's engine with two habits of Windows PowerShell 5.1. It is no 5.1 in any other way.
// Usage: <System.Management.Automation.dll> <the copy>.
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

using var resolver = new DefaultAssemblyResolver();
resolver.AddSearchDirectory(Path.GetDirectoryName(args[0]));
using var engine = ModuleDefinition.ReadModule(args[0], new ReaderParameters { AssemblyResolver = resolver });
HideStatement();
KeepLoneArraysWrapped();
engine.Write(args[1]);

void HideStatement() =>
    engine.GetType("System.Management.Automation.InvocationInfo").Properties.Single(property => property.Name == "Statement").Name =
        "Hidden";

// Only for the cmdlets of Ranges: those of PowerShell 7 itself count on the new habit.
void KeepLoneArraysWrapped()
{
    TypeDefinition binder = engine.GetType("System.Management.Automation.CmdletParameterBinderController");
    MethodBody body = binder.Methods.Single(method => method.Name == "HandleRemainingArguments").Body;
    Instruction[] andIsNotOurs =
    [
        Instruction.Create(OpCodes.Ldarg_0),
        Instruction.Create(OpCodes.Call, binder.Methods.Single(method => method.Name == "get_Command")),
        Instruction.Create(OpCodes.Callvirt, Find("System.String System.Object::ToString()")),
        Instruction.Create(OpCodes.Ldstr, "Ranges."),
        Instruction.Create(OpCodes.Callvirt, Find("System.Boolean System.String::Contains(System.String)")),
        Instruction.Create(OpCodes.Ldc_I4_0),
        Instruction.Create(OpCodes.Ceq),
        Instruction.Create(OpCodes.And),
    ];
    body.SimplifyMacros();
    Instruction unwraps = body.Instructions.Single(step => step.Operand is MethodReference { Name: "IsObjectEnumerable" });
    foreach (Instruction step in andIsNotOurs.Reverse())
        body.GetILProcessor().InsertAfter(unwraps, step);
}

MethodReference Find(string signature) => engine.GetMemberReferences().OfType<MethodReference>().First(
    method => method.FullName == signature);
