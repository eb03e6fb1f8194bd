using System.Reflection;

namespace AstroLedger.Reduction;

/// <summary>Stands at the top of the file of a method, a format or a part of the constants, and lets the program find it.</summary>
/// <remarks>A search through all the types would load every library that they use, which a short command cannot afford.</remarks>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class OffersAttribute(Type type) : Attribute
{
    public Type Type { get; } = type;

    /// <summary>One of each kind of <typeparamref name="T"/> that its assembly offers, in no order.</summary>
    public static IEnumerable<T> All<T>() => typeof(T).Assembly.GetCustomAttributes<OffersAttribute>()
        .Where(offer => offer.Type.IsSubclassOf(typeof(T))).Select(offer => (T)Activator.CreateInstance(offer.Type)!);
}
