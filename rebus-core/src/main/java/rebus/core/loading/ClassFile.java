package rebus.core.loading;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * What one class refers to, read from its constant pool (JVMS 4.4) without loading anything.
 *
 * @param members the fields and methods that it uses
 * @param classes every class that it names
 */
record ClassFile(List<Member> members, List<String> classes) {
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int NAME_AND_TYPE = 12;
    private static final int METHOD_HANDLE = 15;
    private static final Set<Integer> TWO_BYTES_LONG = Set.of(8, 16, 19, 20);

    /** A field, method or constructor of some class. */
    record Member(String owner, String name, String descriptor) {}

    private record Constant(int tag, String text, int first, int second) {}

    static String resourceOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    static ClassFile read(InputStream file) throws IOException {
        try {
            return of(readPool(new DataInputStream(new BufferedInputStream(file))));
        } catch (EOFException | UTFDataFormatException | IndexOutOfBoundsException damaged) {
            throw new LoadingFault("uses a class file that is damaged; copy or build the jar again");
        }
    }

    private static ClassFile of(Constant[] pool) {
        List<Member> members = new ArrayList<>();
        List<String> classes = new ArrayList<>();
        for (Constant constant : pool) {
            if (constant.tag == CLASS) {
                classes.add(nameOf(constant, pool));
            } else if (constant.tag == FIELD || constant.tag == METHOD || constant.tag == INTERFACE_METHOD) {
                Constant nameAndType = pool[constant.second];
                members.add(new Member(
                        nameOf(pool[constant.first], pool),
                        pool[nameAndType.first].text,
                        pool[nameAndType.second].text));
            }
        }
        return new ClassFile(members, classes);
    }

    private static String nameOf(Constant type, Constant[] pool) {
        return pool[type.first].text.replace('/', '.');
    }

    private static Constant[] readPool(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        Constant[] pool = new Constant[in.readUnsignedShort()];
        Arrays.fill(pool, new Constant(0, "", 0, 0));
        int index = 1;
        while (index < pool.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case UTF8 -> pool[index] = new Constant(tag, in.readUTF(), 0, 0);
                case CLASS -> pool[index] = new Constant(tag, "", in.readUnsignedShort(), 0);
                case FIELD, METHOD, INTERFACE_METHOD, NAME_AND_TYPE ->
                    pool[index] = new Constant(tag, "", in.readUnsignedShort(), in.readUnsignedShort());
                case LONG, DOUBLE -> in.skipNBytes(8);
                case METHOD_HANDLE -> in.skipNBytes(3);
                default -> in.skipNBytes(TWO_BYTES_LONG.contains(tag) ? 2 : 4);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        return pool;
    }
}
