package domset.build;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build that gives each of our lambdas a class file in the runnable jar. The JVM
 * would make those classes at first use, which takes a seventh of a short run. They behave as
 * {@code LambdaMetafactory} specifies.
 */
public final class Desugar {
  private static final String MARK = "$$Desugared";
  private static final Type OBJECT = Type.getType(Object.class);

  private final InvokeDynamicInsnNode site;
  private final Type self;
  private final Type[] captured;
  private final ClassNode made = new ClassNode();

  private Desugar(InvokeDynamicInsnNode site, String name, int version) {
    this.site = site;
    self = Type.getObjectType(name);
    captured = Type.getArgumentTypes(site.desc);
    made.visit(
        version,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    addFactory(addConstructor());
    addBody((Type) site.bsmArgs[0], (Handle) site.bsmArgs[1], (Type) site.bsmArgs[2]);
  }

  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      rewrite(jar.getPath("/"));
    }
  }

  static void rewrite(Path root) throws IOException {
    Map<String, ClassNode> classes = read(root.resolve("domset"));
    Set<ClassNode> changed = new HashSet<>();
    for (ClassNode owner : classes.values()) {
      ClassNode host = classes.get(Objects.requireNonNullElse(owner.nestHostClass, owner.name));
      int count = 0;
      for (MethodNode method : owner.methods) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof InvokeDynamicInsnNode site
              && site.bsm.getName().equals("metafactory")) {
            ClassNode lambda = new Desugar(site, owner.name + MARK + count++, owner.version).made;
            // As a nestmate it may call the private method that holds its code.
            lambda.visitNestHost(host.name);
            host.visitNestMember(lambda.name);
            method.instructions.set(
                site, new MethodInsnNode(Opcodes.INVOKESTATIC, lambda.name, "of", site.desc));
            changed.addAll(List.of(lambda, owner));
            changed.add(host);
          }
        }
      }
    }

    for (ClassNode node : changed) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      Files.write(root.resolve(node.name + ".class"), writer.toByteArray());
    }
  }

  private static Map<String, ClassNode> read(Path root) throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
    return classes;
  }

  private GeneratorAdapter begin(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, made);
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }

  private Method addConstructor() {
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter code = begin(Opcodes.ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      made.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          "captured" + i,
          captured[i].getDescriptor(),
          null,
          null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "captured" + i, captured[i]);
    }
    end(code);
    return constructor;
  }

  /** A lambda that captures nothing is made once, as hot loops count on. */
  private void addFactory(Method constructor) {
    Method factory = new Method("of", site.desc);
    boolean once = captured.length == 0;
    GeneratorAdapter code =
        begin(Opcodes.ACC_STATIC, once ? Method.getMethod("void <clinit>()") : factory);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (once) {
      made.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "ONLY", self.getDescriptor(), null, null);
      code.putStatic(self, "ONLY", self);
      end(code);
      code = begin(Opcodes.ACC_STATIC, factory);
      code.getStatic(self, "ONLY", self);
    }
    end(code);
  }

  private void addBody(Type erased, Handle target, Type exact) {
    GeneratorAdapter code =
        begin(Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type returned = Type.getReturnType(target.getDesc());
    int call = Opcodes.INVOKESTATIC;
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      call = Opcodes.INVOKESPECIAL;
      returned = owner;
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
      call = target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "captured" + i, captured[i]);
    }
    for (int i = 0; i < erased.getArgumentTypes().length; i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], exact.getArgumentTypes()[i]);
      convert(code, exact.getArgumentTypes()[i], parameters.get(captured.length + i));
    }
    code.visitMethodInsn(
        call, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, returned, erased.getReturnType());
    }
    end(code);
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (fromPrimitive && toPrimitive) {
      code.cast(from, to);
    } else if (fromPrimitive) {
      code.valueOf(from);
    } else if (toPrimitive) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }
}
