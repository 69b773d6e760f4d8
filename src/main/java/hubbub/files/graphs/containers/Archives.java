package hubbub.files.graphs.containers;

import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The members of zip and tar archives, which are read in place and never unpacked to disk. */
final class Archives {
  private static final Pattern NO_DATA =
      Pattern.compile(
          "(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|[^/]*\\.(pdf|png|jpe?g|svg|md|html?|docx?|tex|bib|py|m|r|ipynb))");

  private Archives() {}

  /** Refuses at once an archive whose members add up to more than the limit. */
  static Map<String, Source> members(ZipFile zip, Source archive, ReadReport report) {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntriesInPhysicalOrder());
    archive
        .allowance()
        .check(entries.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum(), report);
    Map<String, Source> members = new LinkedHashMap<>();
    for (ZipArchiveEntry entry : entries) {
      if (!entry.isDirectory()) {
        members.put(
            entry.getName(),
            archive.inner(
                entry.getName(),
                entry.getSize(),
                () -> {
                  if (!zip.canReadEntryData(entry)) {
                    throw report.refusal("locked");
                  }
                  return new Verified(zip.getInputStream(entry), entry);
                }));
      }
    }
    return members;
  }

  static Map<String, Source> tarMembers(Source archive, ReadReport report) throws IOException {
    Map<String, Source> members = new LinkedHashMap<>();
    try (TarArchiveInputStream tar = new TarArchiveInputStream(archive.open(report))) {
      int index = 0;
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        archive.allowance().check((double) entry.getRealSize(), report);
        int before = index++;
        if (entry.isFile()) {
          members.put(
              entry.getName(),
              archive.inner(
                  entry.getName(), entry.getRealSize(), () -> tarMember(archive, before, report)));
        }
      }
    }
    return members;
  }

  /** A tar archive has no index, so it is read from its start again. */
  private static InputStream tarMember(Source archive, int before, ReadReport report)
      throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(archive.open(report));
    try {
      for (int index = 0; index <= before; index++) {
        tar.getNextEntry();
      }
      return tar;
    } catch (IOException | RuntimeException e) {
      tar.close();
      throw e;
    }
  }

  /** NumPy's arrays become parts of their own, which makes an .npz file an ordinary archive. */
  static List<Part> parts(Map<String, Source> members, Source archive, ReadReport report)
      throws IOException {
    List<Part> parts = new ArrayList<>();
    Map<String, NumpyArray> arrays = new LinkedHashMap<>();
    for (Map.Entry<String, Source> member : members.entrySet()) {
      String name = member.getKey();
      if (NO_DATA.matcher(name).matches()) {
        continue;
      }
      if (name.endsWith(".npy")) {
        String bare = name.substring(0, name.length() - ".npy".length());
        NumpyArray array = new NumpyArray(member.getValue(), report.inside(bare));
        arrays.put(bare, array);
        parts.addAll(array.parts(bare));
      } else {
        parts.add(Part.file(name, unused -> member.getValue()));
      }
    }
    return SparseArrays.among(arrays, report)
        .map(matrix -> List.of(matrix.part("", archive)))
        .orElse(parts);
  }

  /** Holds a member to the size and the checksum that the archive announces. */
  private static final class Verified extends CheckedInputStream {
    private final ZipArchiveEntry entry;
    private long count;

    Verified(InputStream in, ZipArchiveEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += Math.max(0, read);
      if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new ZipException(entry.getName());
      }
      return read;
    }
  }
}
