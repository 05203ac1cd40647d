package edrsr.graph;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The examples in the documentation, so that tests can run them. */
public final class Docs {
    private Docs() {}

    public static List<String> blocks(String language, String page) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Installation.file(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** The blocks of the README and of every page. */
    public static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>(blocks(language, "README.md"));
        for (Path page : Disk.list(Installation.file("docs"))) {
            blocks.addAll(page.toString().endsWith(".md") ? blocks(language, page.toString()) : List.of());
        }
        return blocks;
    }
}
