package edrsr.graph.spark;

import edrsr.graph.embed.spark.Lake;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.SparkFiles;

/** The file systems of a Hadoop configuration. It is called from the program's threads, so each call sets Spark's loader. */
record HadoopLake(Configuration configuration, ClassLoader spark) implements Lake {

    @Override
    public URI qualified(String location) throws IOException {
        Path path = new Path(location);
        return ProductLoader.with(
                spark,
                () -> path.getFileSystem(configuration).makeQualified(path).toUri());
    }

    @Override
    public List<File> list(URI location) throws IOException {
        return ProductLoader.with(spark, () -> {
            Path path = new Path(location);
            List<File> files = new ArrayList<>();
            for (RemoteIterator<LocatedFileStatus> all =
                            path.getFileSystem(configuration).listFiles(path, true);
                    all.hasNext(); ) {
                LocatedFileStatus file = all.next();
                files.add(new File(file.getPath().toUri(), file.getLen(), file.getModificationTime()));
            }
            return files;
        });
    }

    @Override
    public Reader open(URI file) throws IOException {
        Path path = new Path(file);
        FSDataInputStream in = ProductLoader.with(
                spark, () -> path.getFileSystem(configuration).open(path));
        return new Reader() {
            @Override
            public int read(ByteBuffer buffer, long place) throws IOException {
                int read = in.read(place, buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
                buffer.position(buffer.position() + Math.max(0, read));
                return read;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    @Override
    public java.nio.file.Path shared(String name) {
        return java.nio.file.Path.of(SparkFiles.get(name));
    }
}
