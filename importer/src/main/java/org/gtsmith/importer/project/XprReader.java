package org.gtsmith.importer.project;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.importer.ImportProblem;
import org.gtsmith.importer.project.VivadoProject.Member;
import org.gtsmith.importer.project.VivadoProject.Setting;
import org.gtsmith.importer.text.XmlText;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the XML of an {@code .xpr}: its file sets, and the runs that choose among them. */
final class XprReader extends DefaultHandler {
  /** A file with its attributes, each as {@code name=value}. */
  private record Listed(String path, Span span, Set<String> marks) {
    boolean isBuilt() {
      return !isOn("UserDisabled")
          && (marks.contains("UsedIn=synthesis")
              || marks.contains("UsedIn=implementation")
              || marks.stream().noneMatch(mark -> mark.startsWith("UsedIn=")));
    }

    boolean isOn(String name) {
      return marks.contains(name + "=1") || marks.contains(name + "=true");
    }

    int turn() {
      boolean early = marks.contains("ProcessingOrder=EARLY") || isOn("IsGlobalInclude");
      return early ? 0 : marks.contains("ProcessingOrder=LATE") ? 2 : 1;
    }
  }

  private static final class FileSet {
    String type = "";
    Optional<Setting> top = Optional.empty();
    final List<Listed> files = new ArrayList<>();
    final List<String> includeFolders = new ArrayList<>();
    final Map<String, String> macros = new LinkedHashMap<>();
    final Map<String, String> generics = new LinkedHashMap<>();
  }

  private static final Pattern ASSIGNMENT =
      Pattern.compile("-(verilog_define|generic)\\s++(?:\\{([^}]*+)}|\"([^\"]*+)\"|(\\S++))");

  private final Source source;
  private final Map<String, FileSet> sets = new LinkedHashMap<>();

  /** The attributes of the current runs. Implementation comes last, and so decides. */
  private final Map<String, Setting> run = new HashMap<>();

  /** The further options of the current runs' steps, such as {@code -verilog_define {A}}. */
  private final StringBuilder moreOptions = new StringBuilder();

  private boolean inCurrentRun;
  private boolean inMoreOptions;
  private IntSupplier line = () -> 1;
  private Optional<Setting> part = Optional.empty();
  private String root = "";
  private @Nullable FileSet set;
  private @Nullable Listed file;

  private XprReader(Source source) {
    this.source = source;
  }

  static Optional<VivadoProject> read(Source source, Diagnostics diagnostics) {
    XprReader reader = new XprReader(source);
    try {
      XmlText.parse(source, reader);
    } catch (SAXException | IOException fault) {
      int line = fault instanceof SAXParseException at ? at.getLineNumber() : 1;
      return refuse(
          XmlText.line(source, line), "it is not well-formed XML, or has a DOCTYPE", diagnostics);
    }
    return reader.root.equals("Project")
        ? Optional.of(reader.project())
        : refuse(source.start(), "its outermost element is not `Project`", diagnostics);
  }

  private static Optional<VivadoProject> refuse(Span span, String cause, Diagnostics diagnostics) {
    diagnostics.report(
        ImportProblem.PROJECT_SYNTAX,
        span,
        "the project cannot be read: " + cause,
        "give the .xpr as Vivado wrote it, or name the design's own files");
    return Optional.empty();
  }

  private VivadoProject project() {
    FileSet sources = chosen("SrcSet", "DesignSrcs", "sources_1");
    applyMoreOptions(sources);
    FileSet constraints = chosen("ConstrsSet", "Constrs", "constrs_1");
    // A core that is synthesized on its own has a file set of its own.
    Stream<Member> cores =
        sets.values().stream()
            .filter(one -> one.type.equals("BlockSrcs"))
            .flatMap(one -> members(one, false));
    return new VivadoProject(
        source,
        Optional.ofNullable(run.get("Part")).or(() -> part),
        sources.top,
        Stream.of(members(sources, false), cores, members(constraints, true))
            .flatMap(members -> members)
            .toList(),
        sources.includeFolders,
        sources.macros,
        sources.generics);
  }

  private FileSet chosen(String attribute, String type, String usualName) {
    return Optional.ofNullable(run.get(attribute))
        .map(name -> sets.get(name.text()))
        .or(() -> Optional.ofNullable(sets.get(usualName)))
        .or(() -> sets.values().stream().filter(one -> one.type.equals(type)).findFirst())
        .orElseGet(FileSet::new);
  }

  private static Stream<Member> members(FileSet from, boolean constraints) {
    return from.files.stream()
        .filter(Listed::isBuilt)
        .sorted(Comparator.comparing(Listed::turn))
        .map(one -> new Member(one.path(), one.span(), constraints, one.isOn("AutoDisabled")));
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    line = locator::getLineNumber;
  }

  @Override
  public void startElement(String uri, String local, String element, Attributes attributes) {
    root = root.isEmpty() ? element : root;
    String name = text(attributes, "Name");
    if (element.equals("FileSet")) {
      set = new FileSet();
      set.type = text(attributes, "Type");
      sets.put(name, set);
    } else if (set != null) {
      inFileSet(set, element, attributes);
    } else if (element.equals("Option") && name.equals("Part")) {
      part = setting(attributes, "Val");
    } else if (element.equals("Option")) {
      inMoreOptions = inCurrentRun && text(attributes, "Id").equals("MoreOptsStr");
    } else if (element.equals("Run") && text(attributes, "State").equals("current")) {
      inCurrentRun = true;
      for (String key : List.of("Part", "SrcSet", "ConstrsSet")) {
        setting(attributes, key).ifPresent(value -> run.put(key, value));
      }
    }
  }

  private void inFileSet(FileSet open, String element, Attributes attributes) {
    String name = text(attributes, "Name");
    String value = text(attributes, "Val");
    if (element.equals("File")) {
      file = new Listed(text(attributes, "Path"), here(), new HashSet<>());
      open.files.add(file);
    } else if (element.equals("Attr") && file != null) {
      file.marks().add(name + "=" + value);
    } else if (element.equals("Define") || element.equals("Verilog_Define")) {
      open.macros.put(name, value);
    } else if (element.equals("Generic")) {
      open.generics.put(name, value);
    } else if (element.equals("Option") && name.equals("TopModule")) {
      open.top = setting(attributes, "Val");
    } else if (element.equals("Option") && name.matches("(?i)Verilog_?Defines?")) {
      assign(value, open.macros);
    } else if (element.equals("Option") && name.equals("VerilogDir")) {
      open.includeFolders.add(value);
    }
  }

  @Override
  public void endElement(String uri, String local, String element) {
    if (element.equals("FileSet")) {
      set = null;
    } else if (element.equals("File")) {
      file = null;
    } else if (element.equals("Run")) {
      inCurrentRun = false;
    } else if (inMoreOptions) {
      inMoreOptions = false;
      moreOptions.append(' ');
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (inMoreOptions) {
      moreOptions.append(chars, start, length);
    }
  }

  /** The options of synthesis beat the properties of the file set. */
  private void applyMoreOptions(FileSet sources) {
    for (Matcher option = ASSIGNMENT.matcher(moreOptions); option.find(); ) {
      String words =
          Stream.of(2, 3, 4).map(option::group).filter(Objects::nonNull).findFirst().orElseThrow();
      assign(words, option.group(1).equals("generic") ? sources.generics : sources.macros);
    }
  }

  /** Takes a list such as {@code A B=2}. */
  private static void assign(String words, Map<String, String> values) {
    for (String word : Text.split(words.strip(), "\\s+")) {
      int sign = word.indexOf('=');
      if (!word.isEmpty()) {
        values.put(
            sign < 0 ? word : word.substring(0, sign), sign < 0 ? "" : word.substring(sign + 1));
      }
    }
  }

  private Optional<Setting> setting(Attributes attributes, String name) {
    return Optional.of(text(attributes, name))
        .filter(text -> !text.isEmpty())
        .map(text -> new Setting(text, here()));
  }

  private static String text(Attributes attributes, String name) {
    return Objects.requireNonNullElse(attributes.getValue(name), "").strip();
  }

  private Span here() {
    return XmlText.line(source, line.getAsInt());
  }
}
