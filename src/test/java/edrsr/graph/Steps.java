package edrsr.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Counts the calls and jumps of the project's code, on a copy of its classes with a counter woven in. The count is the same
 * on every machine. A loop inside the JDK counts as one step, unless it calls back.
 */
public final class Steps extends ClassLoader {
    /** Linear work gives 4 for four times the text, and work that grows with the square gives 16. */
    private static final double MOST_GROWTH = 4.6;

    private static final int SHORTER = 40_000;
    private static final Steps WOVEN = new Steps();
    private static long count;

    private Steps() {
        super(Steps.class.getClassLoader());
    }

    /** Called by the woven code. */
    public static void step() {
        count++;
    }

    /** Asserts that the work on a text of four times the length takes about four times the steps. */
    public static void assertLinear(Class<? extends Consumer<String>> work, IntFunction<String> textOfLength) {
        // The first run loads the catalog.
        of(work, textOfLength.apply(SHORTER / 10));
        double shorter = of(work, textOfLength.apply(SHORTER));

        assertThat(of(work, textOfLength.apply(4 * SHORTER)) / shorter)
                .as("the growth of the steps")
                .isLessThan(MOST_GROWTH);
    }

    private static synchronized long of(Class<? extends Consumer<String>> work, String text) {
        try {
            Object woven = WOVEN.loadClass(work.getName()).getConstructor().newInstance();
            count = 0;
            Consumer.class.getMethod("accept", Object.class).invoke(woven, text);
            return count;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("edrsr.") || name.equals(Steps.class.getName())) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream code = getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] woven = weave(new ClassReader(code));
            return defineClass(name, woven, 0, woven.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] weave(ClassReader reader) {
        ClassWriter writer = new ClassWriter(0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String type, String signature, String[] thrown) {
                        return new Counting(super.visitMethod(access, name, type, signature, thrown));
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static final class Counting extends MethodVisitor {
        Counting(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            count();
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
            count();
            super.visitJumpInsn(opcode, label);
        }

        private void count() {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, "edrsr/graph/Steps", "step", "()V", false);
        }
    }
}
