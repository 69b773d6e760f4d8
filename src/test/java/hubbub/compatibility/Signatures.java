package hubbub.compatibility;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import hubbub.cli.Main;
import hubbub.dynamics.Solver;
import hubbub.text.BadInputException;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The promised types and the commands' flags as lines of "owner: fact". Each fact stays true under
 * compatible changes, so a release is kept if all its lines are still there. What an owner
 * "requires" of its users is the reverse: such a line may go, but none may come.
 *
 * <p>To write the list of a new release, beside those of the earlier ones:
 *
 * <pre>
 * mvn -q test-compile dependency:build-classpath -Dmdep.outputFile=target/libraries
 * java -cp target/test-classes:target/classes:$(cat target/libraries) \
 *     hubbub.compatibility.Signatures src/test/resources/hubbub/compatibility/signatures/1.1.0.txt
 * </pre>
 */
final class Signatures {
  private static final List<String> PACKAGES =
      List.of("hubbub.theory", "hubbub.network", "hubbub.dynamics", "hubbub.experiment");
  private static final String OPEN = "open to subtypes";
  private static final String COMMAND = "command";
  private static final String REQUIRES = "requires ";

  /** An argument that takes any number of values is listed up to this many. */
  private static final int MOST_VALUES = 3;

  private final SortedSet<String> lines = new TreeSet<>();
  private final String owner;

  private Signatures(String owner) {
    this.owner = owner;
  }

  public static void main(String[] arguments) throws Exception {
    Files.writeString(Path.of(arguments[0]), String.join("\n", present()) + "\n");
  }

  /** Of the product on the class path. */
  static SortedSet<String> present()
      throws IOException, ReflectiveOperationException, URISyntaxException {
    SortedSet<String> lines = of(parser().getCommandSpec());
    for (Class<?> type : promisedTypes()) {
      lines.addAll(of(type));
    }
    return lines;
  }

  /** What would break a script that was written for the release. */
  static List<String> breaks(Collection<String> released, Collection<String> present) {
    List<String> breaks = new ArrayList<>();
    // A record may gain components at its end. Its constructors have lines of their own.
    Predicate<String> extended =
        line ->
            line.contains(": components (")
                && present.stream().anyMatch(now -> now.startsWith(line.replaceAll("\\)$", ", ")));
    for (String line : released) {
      if (!line.contains(": " + REQUIRES) && !present.contains(line) && !extended.test(line)) {
        breaks.add("gone or changed: " + line);
      }
    }
    for (String line : present) {
      String owner = line.substring(0, line.indexOf(": ") + 2);
      if (line.startsWith(owner + REQUIRES)
          && !released.contains(line)
          && (released.contains(owner + OPEN) || released.contains(owner + COMMAND))) {
        breaks.add("new demand: " + line);
      }
    }
    return breaks;
  }

  static SortedSet<String> of(Class<?> type) throws IllegalAccessException {
    Signatures signatures = new Signatures(type.getName());
    if (isVisible(type)) {
      signatures.addType(type);
      signatures.addSupertypes(type);
      signatures.addMembers(type);
    }
    return signatures.lines;
  }

  static SortedSet<String> of(CommandSpec command) {
    Signatures signatures = new Signatures(command.qualifiedName());
    signatures.add(COMMAND);
    for (var option : command.options()) {
      for (String name : option.names()) {
        signatures.addArgument(name, option);
      }
      if (option.required()) {
        signatures.add(REQUIRES + option.longestName());
      }
    }
    for (var positional : command.positionalParameters()) {
      String name = "argument " + positional.index().min();
      signatures.addArgument(name, positional);
      if (positional.required()) {
        signatures.add(REQUIRES + name);
      }
    }
    for (CommandLine subcommand : command.subcommands().values()) {
      signatures.lines.addAll(of(subcommand.getCommandSpec()));
    }
    return signatures.lines;
  }

  private static CommandLine parser() throws ReflectiveOperationException {
    Method parser = Main.class.getDeclaredMethod("parser");
    parser.setAccessible(true);
    return (CommandLine) parser.invoke(null);
  }

  private static List<Class<?>> promisedTypes()
      throws IOException, ClassNotFoundException, URISyntaxException {
    Path classes = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> types = new ArrayList<>(List.of(BadInputException.class));
    for (String name : PACKAGES) {
      try (var files =
          Files.newDirectoryStream(classes.resolve(name.replace('.', '/')), "*.class")) {
        for (Path file : files) {
          String simple = file.getFileName().toString().replace(".class", "");
          types.add(Class.forName(name + "." + simple, false, Main.class.getClassLoader()));
        }
      }
    }
    return types;
  }

  private void add(String fact) {
    lines.add(owner + ": " + fact);
  }

  private void addArgument(String name, ArgSpec argument) {
    int most = Math.min(argument.arity().max(), MOST_VALUES);
    for (int values = argument.arity().min(); values <= most; values++) {
      add(name + " takes " + values);
    }
    if (argument.isMultiValue()) {
      add(name + " repeats");
    }
  }

  private void addType(Class<?> type) {
    int modifiers = type.getModifiers();
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    String access =
        Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
    add(access + " " + kind + variables(type.getTypeParameters()));
    if (isOpen(type)) {
      add(OPEN);
    }
    if (!isAbstract(modifiers) && !type.isEnum() && type.getConstructors().length > 0) {
      add("instantiable");
    }
    if (type.isRecord()) {
      add(
          Arrays.stream(type.getRecordComponents())
              .map(part -> part.getGenericType().getTypeName() + " " + part.getName())
              .collect(joining(", ", "components (", ")")));
    }
    if (type.isEnum()) {
      for (Object each : type.getEnumConstants()) {
        Enum<?> constant = (Enum<?>) each;
        add("constant " + constant.ordinal() + " " + constant.name());
      }
    }
  }

  private void addSupertypes(Class<?> type) {
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(type.getGenericSuperclass());
    }
    for (Type parent : parents) {
      Class<?> raw =
          (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
      if (raw != Object.class && isVisible(raw)) {
        add("is a " + parent.getTypeName());
      }
      if (!isPlatform(raw)) {
        addSupertypes(raw);
      }
    }
  }

  // Inherited members count too, so that one may move up to a supertype.
  private void addMembers(Class<?> type) throws IllegalAccessException {
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    members.addAll(List.of(type.getMethods()));
    members.addAll(List.of(type.getFields()));
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      Stream.<Member>concat(
              Stream.of(each.getDeclaredMethods()), Stream.of(each.getDeclaredFields()))
          .filter(member -> isProtected(member.getModifiers()))
          .forEach(members::add);
    }
    for (Member member : members) {
      int modifiers = member.getModifiers();
      if (member.isSynthetic() || !isVisible(modifiers)) {
        continue;
      }
      if (member instanceof Method method && isOpen(type) && isAbstract(modifiers)) {
        add(REQUIRES + signature(method));
      }
      if (isPlatform(member.getDeclaringClass())) {
        continue;
      }
      String access =
          Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
      if (member instanceof Executable executable) {
        add(access + " " + signature(executable));
        if (member instanceof Method
            && isOpen(type)
            && !isFinal(modifiers)
            && !isStatic(modifiers)) {
          add("overridable " + signature(executable));
        }
      } else if (member instanceof Field field && !field.isEnumConstant()) {
        add(access + " " + field.getGenericType().getTypeName() + " " + field.getName());
        addValue(field);
      }
    }
  }

  // The compiler copies a constant into the scripts that use it.
  private void addValue(Field field) throws IllegalAccessException {
    if (!isFinal(field.getModifiers())) {
      add("assignable " + field.getName());
    } else if (field.getDeclaringClass() == Solver.class && field.getName().equals("VERSION")) {
      for (int version = 1; version <= field.getInt(null); version++) {
        add("value VERSION >= " + version);
      }
    } else if (isStatic(field.getModifiers())
        && (field.getType().isPrimitive() || field.getType() == String.class)) {
      field.setAccessible(true);
      add("value " + field.getName() + " = " + field.get(null));
    }
  }

  private static String signature(Executable executable) {
    String name =
        executable instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String parameters = names(executable.getGenericParameterTypes(), ", ");
    String thrown =
        Arrays.stream(executable.getExceptionTypes())
            .filter(type -> !RuntimeException.class.isAssignableFrom(type))
            .map(type -> " throws " + type.getName())
            .sorted()
            .collect(joining());
    return (variables(executable.getTypeParameters()) + " " + name).strip()
        + "("
        + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + thrown;
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(each -> isVisible(each.getModifiers())));
  }

  private static boolean isPlatform(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }
}
