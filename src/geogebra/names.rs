//! The names of GeoGebra's commands. Its files use older ones than its input bar does.

use crate::typed::trimmed;

use crate::script::{english_name, is_same_name};

/// Each line has the present English name first.
const NAMES: &str = "AngleBisector AngularBisector
Center Centre
Circle
CircularArc CircleArc CircularSector CircleSector
CircumcircularArc CircumcircleArc CircumcircularSector CircumcircleSector
ClosestPoint
Dilate Enlarge
Distance
Element
Intersect Intersection
Length
Line
Midpoint
PerpendicularBisector LineBisector
PerpendicularLine OrthogonalLine
Point
Polygon
Radius
Ray
Reflect Mirror
Rotate
Segment
Semicircle
Tangent
Translate
Vector
Vertex";

/// The present English name of a command that is known here. Any other is left as it is.
pub fn command(name: &str) -> String {
    let lower = name.to_lowercase();
    let known = NAMES.lines().find(|line| line.split(' ').any(|own| own.to_lowercase() == lower));
    known.and_then(|line| line.split(' ').next()).unwrap_or(name).into()
}

pub fn is_known(command: &str) -> bool {
    NAMES.lines().any(|line| line.split(' ').next() == Some(command))
}

/// Commands that only style, measure or write start so, in English or German.
const DECORATING_STARTS: [&str; 6] = ["set", "show", "hide", "zoom", "zeige", "verberge"];
/// The others, with a paragraph for each language.
const DECORATIONS: &str = "Text FormulaText Angle InteriorAngles Area Perimeter Circumference CenterView CentreView Pan

FormelText Winkel Innenwinkel Fläche Umfang Zentralansicht Bewege

Texto FórmulaTexto Ángulo ÁngulosInteriores Área Perímetro VistaCentrada DesplazaPíxeles OcultaCapa VistaActiva
RazónEjes ColorFondo Color CondiciónParaMostrar FijaPasoConstrucción Decoración ColorDinámico Opacidad Fija Imagen
ModoEtiqueta Capa NivelDeDetalle OpacidadLínea EstiloTrazo GrosorLínea Disposición TamañoPunto EstiloPunto FijaSemilla
VelocidadGiro ModoIndicaciones Rastro DirecciónVista Visibilidad MuestraEjes MuestraCuadrícula MuestraEtiqueta MuestraCapa

Формула LaTeX Угол Площадь Периметр Периферия ПоместитьВЦентр СдвинутьЭкран УвеличитьМасштаб УменьшитьМасштаб
СпрятатьСлой ВыбратьАктивныйВид ОтношениеОсей ВыбратьЦветФона ВыбратьЦвет ВыбратьУсловияОтображенияОбъекта
ВыбратьДинамическуюОкраску ВыбратьЗаливку Зафиксировать ВидОбозначения ВыбратьСлой ВыбратьТипЛинии ВыбратьТолщинуЛинии
ВыбратьРазмерТочки ВыбратьСтильТочки ГенераторСлучайныхЧисел УстановитьРежимТултип ПоказыватьСлед ТочкаЗрения
ВыбратьРасположение ПоказатьОси ПоказатьСетку ПоказыватьОбозначение ПоказыватьСлой";

/// Whether a command only styles, measures or writes.
pub fn is_decoration(command: &str) -> bool {
    let command = english_name(command).unwrap_or(command).to_lowercase();
    let moves_things = ["setvalue", "setcoords"].contains(&command.as_str());
    DECORATING_STARTS.iter().any(|start| command.starts_with(start)) && !moves_things
        || DECORATIONS.split_whitespace().any(|own| is_same_name(own, &command))
}

/// One spelling of a label: GeoGebra takes `P_{0}` and `P_0` for the same.
pub fn label(text: &str) -> String {
    match trimmed(text).strip_suffix('}').and_then(|rest| rest.split_once("_{")) {
        Some((stem, index)) if index.chars().count() == 1 => format!("{stem}_{index}"),
        _ => trimmed(text).into(),
    }
}
