package edrsr.graph.register.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Progress;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.register.file.FileSource;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.output.StringBuilderWriter;

/** A synthetic register as JSON Lines, gzipped if the file's name says so. */
public final class SampleFile {
    private static final int BLOCK = 500;

    /** Writes one decision's lines. */
    interface Format {
        void write(SampleRecord decision, Writer out) throws IOException;
    }

    private SampleFile() {}

    public static void write(SyntheticRegister register, Path file, Workers workers, Console console)
            throws IOException {
        Disk.write(file, plain -> {
            try (OutputStream out = file.toString().endsWith(".gz") ? new GZIPOutputStream(plain, 1 << 16) : plain;
                    Progress progress = new Progress(console, "Generating", register.size())) {
                stream(register, SampleFile::json, out, workers, progress);
            }
        });
        Path courts = Path.of(file + FileSource.OWN_COURTS);
        if (register.describesCourts()) {
            StringBuilderWriter table = new StringBuilderWriter();
            table.write("court_code,name,instance_code,region_code\r\n");
            register.writeCourts(CSVFormat.RFC4180, table);
            Disk.write(courts, table.toString());
        } else if (Files.exists(courts) && TextInput.read(courts).contains("Синтетичний суд")) {
            // They are those of the register that this one has replaced.
            Files.delete(courts);
        }
    }

    /** Formats blocks of decisions on the workers, and writes them in order. */
    static void stream(SyntheticRegister register, Format format, OutputStream out, Workers workers, Progress progress)
            throws IOException {
        Iterator<Long> firsts = LongStream.iterate(0, first -> first < register.size(), first -> first + BLOCK)
                .iterator();
        workers.map(
                () -> firsts.hasNext() ? firsts.next() : null,
                (Long first) -> {
                    long end = Math.min(register.size(), first + BLOCK);
                    StringBuilderWriter block = new StringBuilderWriter();
                    for (long index = first; index < end; index++) {
                        for (SampleRecord record : register.records(index)) {
                            format.write(record, block);
                        }
                    }
                    progress.advance(end - first, end - first);
                    return block.toString().getBytes(UTF_8);
                },
                out::write);
    }

    private static void json(SampleRecord decision, Writer out) throws IOException {
        try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
            json.writeStartObject();
            json.writeNumberField("doc_id", decision.docId());
            json.writeStringField("adjudication_date", Objects.toString(decision.date(), null));
            json.writeObjectField("justice_kind", decision.justiceKind());
            json.writeNumberField("judgment_code", decision.form());
            json.writeNumberField("category_code", decision.categoryCode());
            json.writeNumberField("court_code", decision.courtCode());
            json.writeStringField("cause_num", decision.causeNumber());
            json.writeStringField("full_text", decision.text());
            json.writeEndObject();
        }
        out.write('\n');
    }
}
