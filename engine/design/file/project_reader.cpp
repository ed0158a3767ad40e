#include "engine/design/file/project_reader.h"

#include "engine/design/elements/group_shape.h"
#include "engine/design/elements/shape_types.h"
#include "engine/design/file/project_writer.h"
#include "engine/design/file/property_json.h"
#include "engine/design/model/structure.h"
#include "engine/text/json_text.h"
#include "engine/values/qt_bytes.h"

#include <QJsonArray>

namespace t5 {
namespace {

Diagnostic tooManyElements(const QString& file)
{
    return {codes::limitExceeded, file,
            fill(Tr::tr("It has more than the limit of %1 elements. Remove some, or "
                        "split the project."),
                 maxElements)};
}

/// The objects and lists that stand in lists, with an object counted five times over. Counting them
/// takes a small part of the time of parsing them.
qsizetype listedObjectsIn(ByteView json)
{
    qsizetype count = 0;
    bool isInString = false;
    std::uint8_t previous = 0;
    for (std::size_t i = 0; i < json.size(); ++i) {
        const std::uint8_t c = json[i];
        if (c == '"')
            isInString = !isInString;
        else if (isInString)
            i += c == '\\' ? 1 : 0;
        else if (previous == '[' || previous == ',')
            count += c == '{' ? 5 : (c == '[' ? 1 : 0);
        previous = c > ' ' || c == 0 ? c : previous;
    }
    return count;
}

/// Takes the fields that it knows out of each object. What is left is kept as unknown.
class Reader {
public:
    explicit Reader(QString file) : m_file(std::move(file)) {}

    Result<ParsedProject> readProject(QJsonObject object)
    {
        Project project;
        object.remove("format");
        object.remove("version");
        takeRecord(object, {}, "panel", project.panel);
        takeRecord(object, {}, "font", project.font);
        takeRecord(object, {}, "config", project.config);
        takeRecord(object, {}, "theme", project.theme);
        takeList(object, {}, "kernelFiles", project.kernelFiles);
        takeList(object, {}, "cardFiles", project.cardFiles);
        takeReservedBanks(object, project);
        takeList(object, {}, "colors", project.colors);
        takeList(object, {}, "textStyles", project.textStyles);
        takeList(object, {}, "variables", project.variables);
        takeList(object, {}, "pictures", project.pictures);
        takeList(object, {}, "iconLibraries", project.libraries);
        takeList(object, {}, "components", project.components);
        takeList(object, {}, "screens", project.screens);
        takeLanguages(object, project);
        read(object, {}, project);

        if (!m_error)
            m_error = structureFault(project);
        if (m_error)
            return fail(m_error->code, m_file, m_error->message);
        project.applyTextStyles();
        return ParsedProject{std::move(project), std::move(m_warnings)};
    }

private:
    static QString join(const QString& path, const QString& key)
    {
        return path.isEmpty() ? key : path + '.' + key;
    }

    void refuse(const QString& path, const QString& fault)
    {
        if (!m_error) {
            m_error = {
                codes::projectInvalid, m_file,
                fill(Tr::tr("%1 %2. Correct it, or restore the file from a copy."), path, fault)};
        }
    }

    template <class Value>
    Value valueOf(const QJsonValue& json, PropertyKind::Type type, const QString& path)
    {
        const auto value = fromJson({type}, json);
        if (!value)
            refuse(path, value.error());
        return value ? std::get<Value>(*value) : Value();
    }

    void takeLanguages(QJsonObject& object, Project& project)
    {
        if (object.contains("languages"))
            project.languages = valueOf<QStringList>(object.take("languages"),
                                                     PropertyKind::Type::Icons, "languages");
        const QJsonValue translations = object.take("translations");
        if (!translations.isObject() && !translations.isUndefined())
            refuse("translations", Tr::tr("must be an object"));
        const QJsonObject texts = translations.toObject();
        for (auto text = texts.begin(); text != texts.end(); ++text) {
            project.translations[text.key()] = valueOf<Overrides>(*text, PropertyKind::Type::Texts,
                                                                  join("translations", text.key()));
        }
    }

    void takeReservedBanks(QJsonObject& object, Project& project)
    {
        const QJsonValue json = object.take("reservedBanks");
        bool isValid = json.isArray() || json.isUndefined();
        for (const QJsonValue each : json.toArray()) {
            const int bank = each.toInt(-1);
            isValid = isValid && bank >= 0 && bank < bankCount;
            if (isValid)
                project.reservedBanks.set(static_cast<std::size_t>(bank));
        }
        if (!isValid)
            refuse("reservedBanks", Tr::tr("must be a list of numbers from 0 to 15"));
    }

    template <class Record>
    void takeRecord(QJsonObject& object, const QString& path, const QString& key, Record& record)
    {
        if (object.contains(key))
            read(object.take(key), join(path, key), record);
    }

    template <class Record>
    void takeList(QJsonObject& object, const QString& path, const QString& key,
                  QList<Record>& records)
    {
        const QJsonValue json = object.take(key);
        if (!json.isArray() && !json.isUndefined())
            refuse(join(path, key), Tr::tr("must be a list"));
        const QJsonArray array = json.toArray();
        m_recordCount += array.size();
        // Stopping here keeps a huge file from taking long. Menu rows and icons count too.
        if (array.size() > maxElements || m_recordCount > qsizetype{2} * maxElements) {
            m_error = tooManyElements(m_file);
        }
        for (qsizetype i = 0; i < array.size() && !m_error; ++i) {
            const QString place = fill("%1[%2]", join(path, key), i);
            if constexpr (std::is_same_v<Record, Element>) {
                if (auto element = readElement(array[i].toObject(), place))
                    records << std::move(*element);
            } else {
                read(array[i], place, records.emplace_back());
            }
        }
    }

    std::optional<Element> readElement(QJsonObject object, const QString& path)
    {
        const QString type = object.take("type").toString();
        auto shape = makeShape(type.toLower().toStdString());
        if (!shape) {
            refuse(join(path, "type"),
                   fill(Tr::tr("must be a kind of element, which \"%1\" is not"), type));
            return std::nullopt;
        }
        if (shape->as<GroupShape>() != nullptr) {
            GroupShape group;
            takeList(object, path, "elements", group.children);
            shape = std::move(group);
        }
        Element element{*shape};
        read(object, path, element);
        return element;
    }

    template <class Record>
    void read(const QJsonValue& json, const QString& path, Record& record)
    {
        if (!json.isObject())
            refuse(path, Tr::tr("must be an object"));
        QJsonObject object = json.toObject();
        if constexpr (std::is_same_v<Record, Page>) {
            takeList(object, path, "elements", record.elements);
            takeList(object, path, "guides", record.guides);
        }
        if constexpr (std::is_same_v<Record, LibraryAsset>)
            takeList(object, path, "icons", record.icons);
        if constexpr (std::is_same_v<Record, FontAsset>) {
            takeRecord(object, path, "typeface", record.typeface);
            takeRecord(object, path, "wideTypeface", record.wideTypeface);
            takeList(object, path, "slots", record.savedSlots);
            takeList(object, path, "glyphs", record.glyphs);
        }
        takeProperties(object, path, PropertyList::of(record));
        noteUnknown(object, path);
        record.unknown = object;
    }

    void takeProperties(QJsonObject& object, const QString& path, const PropertyList& properties)
    {
        for (const PropertyRow& row : properties.rows()) {
            const QString key = toQString(row.key);
            if (!object.contains(key)) {
                if (faultOf(row.kind, row.value))
                    refuse(join(path, key), Tr::tr("is missing"));
            } else if (row.kind.type == PropertyKind::Type::Records) {
                visitRecords(row.value, [&]<class Record>(const QList<Record>&) {
                    QList<Record> records;
                    this->takeList(object, path, key, records);
                    properties.set(row.key, records);
                });
            } else if (const auto value = fromJson(row.kind, object.take(key))) {
                properties.set(row.key, *value);
            } else {
                refuse(join(path, key), value.error());
            }
        }
    }

    void noteUnknown(const QJsonObject& object, const QString& path)
    {
        constexpr std::size_t maxListed = 20;
        for (auto field = object.begin(); field != object.end() && m_warnings.size() < maxListed;
             ++field) {
            m_warnings.push_back(
                {codes::unknownField, m_file,
                 fill(Tr::tr("%1 is not known to this version. It is kept, but has "
                             "no effect: check its spelling, or update T5 Studio."),
                      join(path, field.key()))});
        }
    }

    QString m_file;
    std::optional<Diagnostic> m_error;
    Diagnostics m_warnings;
    qsizetype m_recordCount = 0;
};

/// Version 1 could ship only the built-in font, which is what a project's font now starts from.
/// Its word for that is taken in any version, for the scripts that write it.
QJsonObject fromVersion1(QJsonObject json)
{
    if (QJsonObject panel = json.value("panel").toObject();
        panel.value("font").toString().trimmed().toLower() == "built-in") {
        panel["font"] = "project";
        json["panel"] = panel;
    }
    return json;
}

/// Version 2 did not say where a file came from, but only an import gave it a name on the card.
void fromVersion2(Project& project)
{
    const auto mark = [](auto& assets) {
        for (auto& asset : assets)
            asset.homeBank = asset.cardName.isEmpty() ? asset.homeBank : asset.bank;
    };
    mark(project.pictures);
    mark(project.libraries);
}

} // namespace

Result<ParsedProject> projectFromJson(const QJsonObject& json, const QString& file)
{
    const double version = json["version"].toDouble();
    if (json["format"] != projectFormatName || version < 1) {
        return fail(codes::projectInvalid, file,
                    fill(Tr::tr("It lacks \"format\": \"%1\" and a \"version\" number, so it is no "
                                "T5 Studio project. Choose a .t5proj file."),
                         QString(projectFormatName)));
    }
    if (version > projectFormatVersion) {
        return fail(
            codes::projectTooNew, file,
            fill(Tr::tr("It has format version %1, from a newer T5 Studio, and this one reads "
                        "up to version %2. Update T5 Studio to open it."),
                 QString::number(version, 'g', 16), projectFormatVersion));
    }
    auto parsed = Reader(file).readProject(fromVersion1(json));
    if (parsed && version < 3)
        fromVersion2(parsed->project);
    return parsed;
}

Result<ParsedProject> parseProject(ByteView contents, const QString& file)
{
    if (listedObjectsIn(contents) > maxParts + maxParts / 10)
        return fail(codes::limitExceeded, file,
                    fill(Tr::tr("It has more than the limit of %1 elements or %2 points. Remove "
                                "some, or split the project."),
                         maxElements, maxParts));
    return parseJson(contents, file).and_then([&](const QJsonObject& json) {
        return projectFromJson(json, file);
    });
}

} // namespace t5
