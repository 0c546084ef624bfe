package rebus.roads.streets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;

/** Writes and loads a Lucene index that keeps the order of its documents, which then decides between equal scores. */
final class Indexes {
    private Indexes() {}

    static void write(Path folder, Stream<Document> documents, Map<String, String> notes) throws IOException {
        IndexWriterConfig inOrder = new IndexWriterConfig()
                .setMergePolicy(new LogDocMergePolicy())
                .setMergeScheduler(new SerialMergeScheduler());
        try (Directory files = new NIOFSDirectory(folder, NoLockFactory.INSTANCE);
                IndexWriter writer = new IndexWriter(files, inOrder)) {
            for (Iterator<Document> each = documents.iterator(); each.hasNext(); ) {
                writer.addDocument(each.next());
            }
            writer.forceMerge(1);
            writer.setLiveCommitData(notes.entrySet());
        }
    }

    /** Into memory, since mapped files need classes for each Java version, and an interrupt closes read ones for all threads. */
    static DirectoryReader load(Path folder) throws IOException {
        Directory memory = new ByteBuffersDirectory();
        try (Directory files = new NIOFSDirectory(folder, NoLockFactory.INSTANCE)) {
            for (String name : files.listAll()) {
                memory.copyFrom(files, name, name, IOContext.READONCE);
                try (IndexInput copy = memory.openInput(name, IOContext.READONCE)) {
                    CodecUtil.checksumEntireFile(copy);
                }
            }
        }
        return DirectoryReader.open(memory);
    }
}
