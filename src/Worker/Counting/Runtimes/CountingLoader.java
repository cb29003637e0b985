package judge;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import jdk.internal.org.objectweb.asm.ClassReader;
import jdk.internal.org.objectweb.asm.ClassWriter;
import jdk.internal.org.objectweb.asm.Opcodes;
import jdk.internal.org.objectweb.asm.tree.*;

/** Starts a program with a call of {@link Steps#count} at each line and loop. It uses the JDK's own copy of ASM. */
public final class CountingLoader extends ClassLoader {
    private static final Path CLASSES = Path.of("/program/.judge");

    /** Takes the program's main class, and then its arguments. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Method main = new CountingLoader().loadClass(arguments[0]).getMethod("main", String[].class);
        main.setAccessible(true);
        Steps.start();
        main.invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ClassNode type = new ClassNode();
        try {
            new ClassReader(Files.readAllBytes(CLASSES.resolve(name.replace('.', '/') + ".class"))).accept(type, 0);
        } catch (IOException cause) {
            throw new ClassNotFoundException(name, cause);
        }
        for (MethodNode method : type.methods) {
            instrument(method.instructions, type.sourceFile);
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        byte[] bytes = writer.toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
    }

    private static void instrument(InsnList code, String file) {
        Set<AbstractInsnNode> loopStarts = findLoopStarts(code);
        int line = 0;
        boolean isDue = false;
        for (AbstractInsnNode node : code.toArray()) {
            if (node instanceof LineNumberNode) {
                line = ((LineNumberNode) node).line;
            }
            isDue |= node instanceof LineNumberNode || loopStarts.contains(node);
            // Labels and frames have no opcode. A frame refers to a NEW by its label, so nothing may come between.
            if (isDue && node.getOpcode() >= 0 && node.getOpcode() != Opcodes.NEW) {
                code.insertBefore(node, new LdcInsnNode(Steps.addSite(line, file)));
                code.insertBefore(
                    node, new MethodInsnNode(Opcodes.INVOKESTATIC, "judge/Steps", "count", "(I)V", false));
                isDue = false;
            }
        }
    }

    /** A loop that is written on one line has no line number of its own. */
    private static Set<AbstractInsnNode> findLoopStarts(InsnList code) {
        Set<AbstractInsnNode> starts = new HashSet<>();
        for (AbstractInsnNode node : code.toArray()) {
            if (node instanceof JumpInsnNode && code.indexOf(((JumpInsnNode) node).label) < code.indexOf(node)) {
                starts.add(((JumpInsnNode) node).label);
            }
        }
        return starts;
    }
}
