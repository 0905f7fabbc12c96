#include "ui/charts/figure.h"

#include "ui/common/theme.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace slotwise::ui {
namespace {

/// Lays the figure out in pixels of the screen, and paints it on any device.
class FigurePainter {
public:
    explicit FigurePainter(const Figure& figure) : figure_(figure) {
        // In pixels, so that a device of another resolution draws the text at the size that was measured.
        font_.setPixelSize(13);
        titleFont_.setPixelSize(19);
        titleFont_.setBold(true);
        titleRect_ = wrapped(titleFont_, figure.title, margin);
        notesRect_ = wrapped(font_, figure.notes.join('\n'), titleRect_.bottom() + 4);
    }

    [[nodiscard]] QSize size() const { return {width, topOf(figure_.charts.size()) + margin}; }

    void paint(QPaintDevice& device, double scale) const {
        QPainter painter(&device);
        painter.scale(scale, scale);
        painter.fillRect(QRect({}, size()), Qt::white);
        painter.setPen(lightPalette().text().color());
        painter.setFont(titleFont_);
        painter.drawText(titleRect_, flags, figure_.title);
        painter.setFont(font_);
        painter.drawText(notesRect_, flags, figure_.notes.join('\n'));
        painter.setRenderHint(QPainter::Antialiasing);
        for (std::size_t index = 0; index < figure_.charts.size(); ++index) {
            const QRect place(margin, topOf(index), width - 2 * margin,
                              topOf(index + 1) - topOf(index) - gap);
            TimeChart chart(index == 0);
            chart.setPalette(lightPalette());
            chart.setFont(font_);
            chart.setAttribute(Qt::WA_DontShowOnScreen);
            chart.resize(place.size());
            chart.show();
            chart.display(figure_.charts[index], figure_.time, figure_.phases,
                          index + 1 == figure_.charts.size());
            chart.render(&painter, place);
        }
    }

private:
    static constexpr int width = 760;
    static constexpr int margin = 16;
    static constexpr int gap = 10;
    static constexpr int flags = Qt::TextWordWrap | Qt::TextDontClip;

    static QRect wrapped(const QFont& font, const QString& text, int top) {
        QRect rect(margin + 6, top, width - 2 * margin - 12, 0);
        rect.setHeight(QFontMetrics(font).boundingRect(rect, flags, text).height());
        return rect;
    }

    /// The first chart is taller, and the last has the time axis below it.
    [[nodiscard]] int topOf(std::size_t chart) const {
        return notesRect_.bottom() + 10 + static_cast<int>(chart) * 180 + (chart > 0 ? 70 : 0) +
               (chart == figure_.charts.size() ? 32 : 0);
    }

    const Figure& figure_;
    QFont font_;
    QFont titleFont_;
    QRect titleRect_;
    QRect notesRect_;
};

} // namespace

QByteArray formatFigure(const Figure& figure, const QString& extension) {
    constexpr int pixelsAnInch = 96;
    const FigurePainter painter(figure);
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    if (extension == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&out);
        // Qt 6.4 writes these two as they come.
        svg.setTitle(figure.title.toHtmlEscaped());
        svg.setDescription(figure.notes.join('\n').toHtmlEscaped());
        svg.setResolution(pixelsAnInch);
        svg.setSize(painter.size());
        svg.setViewBox(QRect({}, painter.size()));
        painter.paint(svg, 1);
    } else if (extension == "pdf") {
        QPdfWriter pdf(&out);
        pdf.setTitle(figure.title);
        pdf.setResolution(pixelsAnInch);
        pdf.setPageSize(
            QPageSize(QSizeF(painter.size()) / pixelsAnInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        painter.paint(pdf, 1);
    } else {
        constexpr int sharpness = 3;
        QImage image(painter.size() * sharpness, QImage::Format_RGB32);
        painter.paint(image, sharpness);
        image.save(&out, "PNG");
    }
    return out.data();
}

} // namespace slotwise::ui
