package edrsr.graph.spark;

import edrsr.graph.embed.spark.Product;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Loads the program with its own libraries, and with none of Spark's. So their versions of Jackson, Parquet and Hadoop do
 * not meet, and shards are made by the very classes of a local extraction, which therefore takes them as its own.
 */
final class ProductLoader extends URLClassLoader {

    /** Work that may fail on a file. */
    interface Work<T> {
        T run() throws IOException;
    }

    ProductLoader(List<Path> jars) throws IOException {
        super(new URL[0], ClassLoader.getPlatformClassLoader());
        for (Path jar : jars) {
            addURL(jar.toUri().toURL());
        }
    }

    Product product() throws ReflectiveOperationException {
        return loadClass(Product.CLASS)
                .asSubclass(Product.class)
                .getConstructor()
                .newInstance();
    }

    /** Libraries on both sides find their parts through the thread's loader. */
    static <T> T with(ClassLoader loader, Work<T> work) throws IOException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return work.run();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith(Product.class.getPackageName() + ".")
                ? Product.class.getClassLoader().loadClass(name)
                : super.loadClass(name, resolve);
    }
}
