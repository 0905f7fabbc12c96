#include "core/io/fet/xml_tree.h"

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/model/lists.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace slotwise {
namespace {

qint64 lineAt(const QByteArray& text, qsizetype offset) {
    return 1 + QByteArrayView(text).first(offset).count('\n');
}

/// Qt's reader compares each attribute of an element with every other.
void refuseManyAttributes(const QByteArray& text, const QString& file) {
    constexpr int mostAttributes = 32;
    const char* const end = text.cend();
    for (const char* at = text.cbegin(); (at = std::find(at, end, '<')) != end;) {
        const char* const tag = at++;
        if (at != end && *at == '!')
            continue;
        char quote = 0;
        for (int attributes = 0; at != end && *at != '<' && (quote != 0 || *at != '>'); ++at)
            if (quote != 0 ? *at == quote : *at == '"' || *at == '\'')
                quote = quote != 0 ? '\0' : *at;
            else if (quote == 0 && *at == '=' && ++attributes > mostAttributes)
                throw FileError::atLine(
                    file, lineAt(text, tag - text.cbegin()),
                    filled(Text::tr("an element has more than the limit of %1 attributes"), mostAttributes));
    }
}

/// Before Qt's reader sees the file, since that expands entities while it reads their declarations.
void refuseBombs(const QByteArray& text, const QString& file) {
    checkSize(text.size(), limits::markupBytes, file);
    if (const qsizetype type = text.indexOf("<!DOCTYPE"); type >= 0) {
        const qsizetype subset = text.indexOf('[', type);
        if (text.indexOf("<!ENTITY", type) >= 0 || (subset >= 0 && subset < text.indexOf('>', type)))
            throw FileError::atLine(
                file, lineAt(text, type),
                Text::tr("the file declares entities or types of its own, which FET’s files never do"));
    }
    if (text.count('<') - text.count("</") > limits::xmlElements)
        throw FileError(
            file, filled(Text::tr("the file has more than the limit of %1 elements"), limits::xmlElements));
    refuseManyAttributes(text, file);
}

/// An editor that saves a file as UTF-8 leaves its declaration as it was, so that counts only for other
/// bytes.
QString decodedXml(const QByteArray& bytes, const QString& file) {
    static const QRegularExpression declaration(R"(^<\?xml[^>]*encoding\s*=\s*["']((?!utf)[\w-]+))",
                                                QRegularExpression::CaseInsensitiveOption);
    const QString declared = declaration.match(QString::fromLatin1(bytes.left(100))).captured(1);
    return decodeText(bytes, file, bytes.isValidUtf8() ? QString() : declared).text;
}

} // namespace

XmlNode XmlNode::parse(const QByteArray& bytes, const QString& file, TaskControl* task, QString* version) {
    refuseBombs(unicodeToUtf8(bytes), file);
    const QString text = decodedXml(bytes, file);
    QXmlStreamReader xml(text);
    xml.setNamespaceProcessing(false);
    // Each name is stored once. The keys look into the values.
    QHash<QStringView, QString> names;
    std::vector<XmlNode> open(1);
    for (int count = 0; !xml.atEnd();) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::StartElement) {
            if (std::ssize(open) > limits::nesting)
                throw FileError::atLine(
                    file, xml.lineNumber(),
                    filled(Text::tr("the XML is nested deeper than the limit of %1"), limits::nesting));
            XmlNode& node = open.emplace_back();
            node.name_ = names.value(xml.qualifiedName());
            if (node.name_.isEmpty()) {
                node.name_ = xml.qualifiedName().toString();
                names.insert(node.name_, node.name_);
            }
            node.file_ = &file;
            node.line_ = static_cast<int>(xml.lineNumber());
            if (count == 0 && version != nullptr)
                *version = xml.attributes().value(QLatin1String("version")).toString();
            if (++count % 4096 == 0)
                report(task,
                       0.8 * static_cast<double>(xml.characterOffset()) / static_cast<double>(text.size()));
        } else if (token == QXmlStreamReader::Characters && open.back().children_.empty()) {
            open.back().text_ += xml.text();
        } else if (token == QXmlStreamReader::EndElement) {
            XmlNode node = std::move(open.back());
            open.pop_back();
            if (!node.children_.empty())
                node.text_ = QString();
            open.back().children_.push_back(std::move(node));
        }
    }
    if (xml.hasError() || open.front().children_.empty())
        throw FileError::atLine(file, xml.lineNumber(),
                                filled(Text::tr("not valid XML (%1)"), xml.errorString()));
    return std::move(open.front().children_.front());
}

bool XmlNode::is(Names names) const {
    return anyOf(names, [&](const char* name) { return name_ == QLatin1String(name); });
}

const XmlNode* XmlNode::find(Names names) const {
    for (const XmlNode& child : children_)
        if (child.is(names)) {
            child.read_ = true;
            return &child;
        }
    return nullptr;
}

const XmlNode& XmlNode::operator[](Names names) const {
    const XmlNode* child = find(names);
    if (child == nullptr)
        throw lacks(*names.begin());
    return *child;
}

std::vector<const XmlNode*> XmlNode::all(Names names) const {
    std::vector<const XmlNode*> found;
    for (const XmlNode& child : children_)
        if (child.is(names)) {
            child.read_ = true;
            found.push_back(&child);
        }
    return found;
}

std::vector<const XmlNode*> XmlNode::counted(Names names, Names counter) const {
    std::vector<const XmlNode*> found = all(names);
    if (const XmlNode* count = find(counter);
        count != nullptr && count->text_.trimmed() != toText(found.size()))
        throw count->error(filled(Text::tr("<%1> says “%2”, but %3 are listed"), count->name_,
                                  excerpt(count->text_), found.size()));
    return found;
}

void XmlNode::markRead(bool withAllInIt) const {
    read_ = true;
    if (withAllInIt)
        for (const XmlNode& child : children_)
            child.markRead(true);
}

QString XmlNode::textOf(Names names) const {
    const XmlNode* child = find(names);
    return child != nullptr ? child->text_ : QString();
}

bool XmlNode::flagOf(const char* name, bool fallback) const {
    const XmlNode* child = find({name});
    if (child == nullptr)
        return fallback;
    const QString word = child->text_.trimmed().toLower();
    const bool yes = word == "true" || word == "yes" || word == "1";
    if (!yes && word != "false" && word != "no" && word != "0")
        throw child->unexpected(Text::tr("true or false"));
    return yes;
}

int XmlNode::integer(int lowest, int highest) const {
    bool valid = false;
    const int value = text_.toInt(&valid);
    if (!valid || value < lowest || value > highest)
        throw unexpected(filled(Text::tr("a whole number from %1 to %2"), lowest, highest));
    return value;
}

double XmlNode::number(double lowest, double highest) const {
    bool valid = false;
    const double value = text_.toDouble(&valid);
    if (!valid || std::isnan(value) || value < lowest || value > highest)
        throw unexpected(
            filled(Text::tr("a number from %1 to %2"), QString::number(lowest), QString::number(highest)));
    return value;
}

int XmlNode::known(const QHash<QString, int>& names, Complaint unknown) const {
    const auto found = names.constFind(text_);
    if (found == names.cend())
        throw error(filled(unknown(), excerpt(text_)));
    return *found;
}

FileError XmlNode::lacks(const char* child) const {
    return error(filled(Text::tr("<%1> has no <%2>"), excerpt(name_), QString(child)));
}

FileError XmlNode::unexpected(const QString& expected) const {
    return error(filled(Text::tr("<%1> has “%2”; expected %3"), excerpt(name_), excerpt(text_), expected));
}

} // namespace slotwise
