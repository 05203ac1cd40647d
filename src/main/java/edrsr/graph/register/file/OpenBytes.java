package edrsr.graph.register.file;

import edrsr.graph.embed.spark.Lake;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.Slice;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;

/** A file's bytes for reading at any place. A plain file is opened for each use, so that a folder of thousands keeps few open. */
record OpenBytes(Slice.Bytes bytes, long size, Closeable own) implements Closeable {

    static OpenBytes of(SourceFile file, Content content) throws IOException {
        if (file instanceof SourceFile.InLake remote) {
            Lake.Reader reader = remote.lake().open(remote.file().uri());
            return new OpenBytes(reader::read, file.size(), reader);
        }
        Optional<Path> plain = content.plainFile();
        FileChannel channel = plain.isPresent() ? FileChannel.open(plain.get()) : content.channel();
        return new OpenBytes(channel::read, channel.size(), plain.isPresent() ? channel : () -> {});
    }

    /** Where it can be opened without its content, if anywhere. */
    static Optional<URI> addressOf(SourceFile file, Content content) {
        return file instanceof SourceFile.InLake remote
                ? Optional.of(remote.file().uri())
                : content.plainFile().map(Path::toUri);
    }

    @Override
    public void close() throws IOException {
        own.close();
    }
}
