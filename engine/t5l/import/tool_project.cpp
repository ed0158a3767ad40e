#include "engine/t5l/import/tool_project.h"

#include "engine/card/archive.h"
#include "engine/files/files.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/import/object_stream.h"
#include "engine/text/text_decoding.h"

#include <QDir>
#include <QRegularExpression>

namespace t5::t5l {
namespace {

constexpr auto indexName = "dwprj.hmi";
constexpr std::int64_t mostToolBytes = 16 * megabyte;

/// By their paths from the project's folder, in lower case.
using ToolFiles = QMap<QString, Bytes>;

bool isToolFile(const QString& lower)
{
    return lower == indexName || (lower.startsWith("tft/") && lower.endsWith(".tft"));
}

ToolFiles filesInFolder(const QDir& folder)
{
    QStringList paths = folder.entryList({indexName}, QDir::Files);
    for (const QString& pages :
         paths.isEmpty() ? QStringList() : folder.entryList({"TFT"}, QDir::Dirs)) {
        for (const QString& name : QDir(folder.filePath(pages)).entryList({"*.tft"}, QDir::Files))
            paths << pages + '/' + name;
    }
    ToolFiles files;
    for (const QString& path : std::as_const(paths))
        files[path.toLower()] = readFile(folder.filePath(path), mostToolBytes).value_or(Bytes());
    return files;
}

/// `prefix` is the project's folder in the archive.
ToolFiles filesInArchive(const QString& path, const QString& prefix)
{
    ToolFiles files;
    std::ignore = archiveTree(path).and_then([&](const FileTree& tree) {
        QStringList wanted = tree.files;
        wanted.removeIf([&](const QString& file) {
            return !file.startsWith(prefix) || !isToolFile(file.mid(prefix.size()).toLower());
        });
        return wanted.isEmpty()
                   ? Result<>()
                   : tree.read(wanted, mostToolBytes, [&](const QString& file, Bytes contents) {
                         files[file.mid(prefix.size()).toLower()] = std::move(contents);
                         return Result<>();
                     });
    });
    return files;
}

/// The tool names a new control after its kind, in English or in Chinese.
bool isUsualName(const QString& name)
{
    static const QRegularExpression usual(
        "^(data ?(variables?|input|transmit)|return ?key ?code|var ?icon|incremental "
        "?adjustment|bit ?(icon|button)|text( ?display)?|"
        "synchrodata ?return|hex ?var|popup ?menu|basic ?(touch|graphic)|roll ?text|animation "
        "?icon|artistic ?variables|"
        "drag ?adjustment|rtc|slider ?display|process ?bar|curve ?display|qr ?code|icon "
        "?rotation|ascii ?input|image ?animation|"
        "数据变量(显示|录入)?|变量图标(显示)?|按键(值)?返回|基础触控|增量调节|文本显示|弹出菜单|"
        "拖动调节|动画图标(显示)?|位变量图标(显示)?)?$",
        QRegularExpression::CaseInsensitiveOption);
    return usual.match(name).hasMatch();
}

std::vector<ToolControl> controlsIn(const ObjectStream& stream)
{
    constexpr int firstDisplayType = 100;
    std::vector<ToolControl> controls;
    for (const auto& [id, item] : stream.objects) {
        const StreamObject* settings = stream.objectIn(item, "ConfigVar");
        const StreamObject* box = stream.objectIn(item, "Rectangle");
        if (settings == nullptr || box == nullptr)
            continue;
        const QString name =
            (stream.textIn(*settings, "Var_Name") + stream.textIn(*settings, "VarName"))
                .simplified();
        const auto vp = settings->numberOf("Var_Point") ? settings->numberOf("Var_Point")
                                                        : settings->numberOf("VarPoint");
        const auto along = [&](const char* axis) {
            return static_cast<int>(
                std::clamp<std::int64_t>(box->numberOf(axis).value_or(0), 0, UINT16_MAX));
        };
        controls.push_back({isUsualName(name) ? QString() : name,
                            item.numberOf("f13Type") < firstDisplayType,
                            vp ? std::optional(static_cast<Vp>(*vp)) : std::nullopt,
                            {along("x"), along("y")}});
    }
    return controls;
}

} // namespace

ToolProject readToolProject(const QString& path, const DwinSet& set, Diagnostics& warnings)
{
    const QString top = QDir::cleanPath(path);
    const QString inner = set.location.mid(top.size() + 1);
    const ToolFiles files = QFileInfo(path).isDir()
                                ? filesInFolder(QFileInfo(QDir(set.location).absolutePath()).dir())
                                : filesInArchive(path, inner.left(inner.lastIndexOf('/') + 1));
    if (!files.contains(indexName))
        return {};
    const QString folder = QDir::cleanPath(set.location + "/..");
    const auto text = decodeText(files[indexName], folder + "/DWprj.hmi", codePageNamed("GBK"))
                          .or_else([&](const Diagnostic&) {
                              return decodeText(files[indexName], folder + "/DWprj.hmi",
                                                codePageNamed("Windows-1252"));
                          });

    static const QRegularExpression lineEnd("[\r\n]+");
    static const QRegularExpression entry(R"(^(\d{1,4})\s*=\s*(.+)$)");
    static const QRegularExpression noise(R"(^\d+[\s_.-]*|\.?(bmp|jpe?g|png)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    ToolProject project;
    QStringList unread;
    QString section;
    for (const QString& line : text.value_or(QString()).split(lineEnd)) {
        section = line.trimmed().startsWith('[') ? line.trimmed().toUpper() : section;
        const QRegularExpressionMatch match = entry.match(line.trimmed());
        if (section != "[IMG]" || !match.hasMatch())
            continue;
        ToolPage& page = project[match.captured(1).toInt()] = {
            match.captured(2).remove(noise).replace('_', ' ')};
        const auto contents = files.find("tft/" + match.captured(2).toLower() + ".tft");
        if (const auto stream =
                contents != files.end() ? ObjectStream::read(*contents) : ObjectStream())
            page.controls = controlsIn(*stream);
        else
            unread << match.captured(2) + ".tft";
    }
    if (project.empty())
        unread << "DWprj.hmi";
    if (!unread.isEmpty())
        warnings.push_back(
            {codes::importChanged, folder,
             fill(Tr::tr(
                      "These files of the DGUS tool's project cannot be read, so their names were "
                      "not taken: %1. Save it again in the tool, or name the controls here."),
                  unread.mid(0, 24).join(", "))});
    return project;
}

} // namespace t5::t5l
