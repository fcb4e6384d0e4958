package lightfront.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a program can use of some types, one fact a line. Run with a release's jar, it writes that release's api.txt. */
final class Signatures {
    private Signatures() {}

    public static void main(String[] types) throws ClassNotFoundException {
        of(List.of(types)).forEach(System.out::println);
    }

    static List<String> of(List<String> types) throws ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        for (String type : types) {
            describe(Class.forName(type), lines);
        }
        return lines.stream().distinct().sorted().toList();
    }

    private static void describe(Class<?> type, List<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        facts(type).forEach(fact -> lines.add(type.getName() + " " + fact));
        for (Class<?> nested : type.getDeclaredClasses()) {
            describe(nested, lines);
        }
    }

    private static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add("is " + (type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class"));
        if (!type.isEnum() && !type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
            facts.add("can be extended");
        }
        if (type.isRecord()) {
            facts.add(Arrays.stream(type.getRecordComponents())
                    .map(component -> component.getGenericType().getTypeName() + " " + component.getName())
                    .collect(joining(", ", "has components (", ")")));
        }
        for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
            if (parent != Object.class) {
                facts.add("extends " + parent.getName());
            }
        }
        for (Type implemented : type.getGenericInterfaces()) {
            facts.add("implements " + implemented.getTypeName());
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            facts.add("new" + parameters(constructor));
        }
        for (Field field : type.getFields()) {
            facts.add(scope(field.getModifiers()) + field.getGenericType().getTypeName() + " " + field.getName());
        }
        for (Method method : type.getMethods()) {
            if (!method.isSynthetic() && method.getDeclaringClass().getName().startsWith("lightfront.")) {
                facts.add(scope(method.getModifiers())
                        + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method));
            }
        }
        return facts;
    }

    private static String scope(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String parameters(Executable member) {
        String list = Arrays.stream(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(joining(", "));
        return "(" + (member.isVarArgs() ? list.replaceAll("\\[]$", "...") : list) + ")";
    }
}
