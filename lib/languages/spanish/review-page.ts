// Machine-translated from the English page.
import type { ReviewWords } from '../review-words';

export const reviewWords: ReviewWords = {
  language: 'Español',
  chooseLanguage: 'Idioma',
  hello: 'Hola, {name}',
  intro:
    'Este material está a punto de publicarse. Los nombres se han sustituido. Por favor, lea, escuche y mire. Si algo no debe publicarse, tóquelo.',
  open: 'Cualquier persona podrá descargarlo.',
  academic: 'Podrá descargarlo el personal investigador que inicie sesión.',
  request: 'Solo podrán descargarlo las personas cuya solicitud se acepte.',
  nothing:
    'Por ahora no hay nada que revisar. Guarde este enlace: la próxima versión aparecerá aquí.',
  loading: 'Cargando…',
  spent: 'Este enlace ya no funciona. Por favor, pida uno nuevo.',
  outdated: 'Esta versión ya no está en revisión. Por favor, vuelva a cargar la página.',
  failed: 'No ha funcionado. Compruebe su conexión e inténtelo de nuevo.',
  unplayable: 'Este dispositivo no puede reproducir esta grabación. Por favor, pruebe con otro.',
  changed: 'Modificado',
  onlyChanges: 'Mostrar solo lo que ha cambiado desde la última versión ({count})',
  hidden: 'Otro texto del archivo',
  listen: 'Reproducir',
  mark: 'No publicar',
  markFrom: 'No publicar desde aquí…',
  markTo: '…hasta aquí',
  playOn: 'Marcando desde {time}. Siga reproduciendo hasta el final de esa parte.',
  why: '¿Por qué? Puede dejarlo en blanco.',
  cancel: 'Cancelar',
  unmark: 'Quitar mi marca',
  waived: 'La comprobación automática señaló lo siguiente. El equipo decidió dejarlo:',
  text: 'En el texto',
  audio: 'En el sonido',
  video: 'En la imagen',
  process: 'En la preparación',
  question: '¿Se puede publicar?',
  message: 'Un mensaje para el equipo, si lo desea',
  approve: 'Sí, lo apruebo',
  change: 'No, pido cambios',
  approved: 'Gracias. Ha aprobado esta versión. Puede cambiar su respuesta hasta que se publique.',
  objected:
    'Ha pedido cambios. Esta versión no se publicará. Use el mismo enlace para la siguiente.',
  marked: 'Para aprobar, quite primero sus marcas.',
};
