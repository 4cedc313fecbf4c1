using CsCheck;

namespace Ranges.Tests.Support;

/// <summary>Runs a property on the same generated cases every time. CsCheck's own seed fixes only the first.</summary>
internal static class Property
{
    public static void Check<T>(this Gen<T> cases, Action<T> assert, int count = 300)
    {
        var random = new PCG(1, 20_260_130);
        for (int i = 0; i < count; i++)
        {
            string seed = random.ToString();
            T value = cases.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception)
            {
                // Starting from the failure, CsCheck shrinks it and reports the smallest.
                cases.Sample(assert, seed: seed, iter: 2_000, threads: 1);
                throw;
            }
        }
    }
}
