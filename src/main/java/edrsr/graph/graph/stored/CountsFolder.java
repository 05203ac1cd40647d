package edrsr.graph.graph.stored;

import edrsr.graph.base.storage.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files from which a fold goes on, and those that it leaves for the next. Only the code that wrote them reads them.
 *
 * @param earlier null for a fold from nothing
 */
public record CountsFolder(@Nullable Path earlier, Path next) {
    public BlockFile.Reader reader(String name) throws IOException {
        return new BlockFile.Reader(earlier == null ? null : earlier.resolve(name));
    }

    public void forEachRecord(String name, Consumer<Bytes.Cursor> reader) throws IOException {
        try (BlockFile.Reader in = reader(name)) {
            in.forEachRecord(reader);
        }
    }

    public BlockFile.Writer writer(String name) throws IOException {
        return new BlockFile.Writer(next.resolve(name));
    }
}
